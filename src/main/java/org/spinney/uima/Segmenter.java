package org.spinney.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.SegmenterStage;
import org.spinney.format.FormatException;
import org.spinney.format.Layout;
import org.spinney.segment.SegmenterModel;
import org.spinney.syntax.SurfaceToken;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.Segments;
import org.spinney.uima.convert.Zone;

/**
 * Splits a document into sentences and tokens. A multiword token becomes a {@code SurfaceForm} over
 * the {@code Token}s of its words. Sentences or tokens that the document already has are kept.
 */
@ResourceMetaData(name = "Spinney Segmenter")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.SURFACE_FORM})
public final class Segmenter extends ModelAnnotator<SegmenterStage> {
  /**
   * The variant of {@link NeuralParser}'s model that settles the sentence breaks which the
   * segmenter is unsure of. If it is not set, no network is used.
   */
  public static final String PARAM_NETWORK = "network";

  /**
   * How a document without sentences or tokens is laid out: text; lines, for a sentence on each
   * line; or tokenized, for the same with spaces between the tokens.
   */
  public static final String PARAM_LAYOUT = "layout";

  /** A file of further abbreviations, one on each line. */
  public static final String PARAM_ABBREVIATIONS_LOCATION = "abbreviationsLocation";

  /**
   * The types of annotation at whose ends a sentence ends. By default that is {@code Div}, and so
   * headings and paragraphs.
   */
  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  /**
   * Whether the document's own tokens are split where an apostrophe joins several words, as in
   * "didn't".
   */
  public static final String PARAM_SPLIT_CLITICS = "splitClitics";

  @ConfigurationParameter(name = PARAM_SPLIT_CLITICS, mandatory = false, defaultValue = "false")
  private boolean splitClitics;

  @ConfigurationParameter(name = PARAM_ZONE_TYPES, mandatory = false, defaultValue = Div._TypeName)
  private String[] zoneTypes;

  @ConfigurationParameter(name = PARAM_ABBREVIATIONS_LOCATION, mandatory = false)
  @Nullable String abbreviationsLocation;

  @ConfigurationParameter(name = PARAM_NETWORK, mandatory = false)
  @Nullable String network;

  @ConfigurationParameter(name = PARAM_LAYOUT, defaultValue = "text")
  String layoutName;

  public Segmenter() {
    super(SegmenterStage::setUp);
  }

  @Override
  void process(JCas jcas, SegmenterStage stage) throws FormatException {
    SegmenterModel model = stage.model();
    Layout layout = stage.layout();
    if (jcas.getDocumentText() == null) {
      return;
    }
    stage.languageWarning(jcas.getDocumentText()).ifPresent(warning -> warnOnce(warning, warning));
    if (splitClitics) {
      Segments.split(jcas, model::clitics);
    }
    List<Zone> zones = Zone.all(jcas, zoneTypes(jcas.getTypeSystem()));
    if (layout != Layout.TEXT
        && jcas.select(Token.class).isEmpty()
        && CasSentence.all(jcas).isEmpty()) {
      zones.forEach(zone -> Segments.addLines(jcas, zone, layout));
    }
    List<CasSentence> sentences = CasSentence.apart(jcas, name());
    if (!sentences.isEmpty()) {
      warnOfStrayTokens(jcas, sentences);
      sentences.stream()
          .filter(sentence -> sentence.tokens().isEmpty())
          .flatMap(sentence -> Zone.within(sentence.annotation(), zones).stream())
          .forEach(zone -> tokenize(jcas, zone, model));
    } else if (!jcas.select(Token.class).isEmpty()) {
      groupTokens(jcas, zones, model);
    } else {
      zones.forEach(zone -> segment(jcas, zone, model));
    }
  }

  private void warnOfStrayTokens(JCas jcas, List<CasSentence> sentences) {
    int stray =
        jcas.getAnnotationIndex(Token.class).size()
            - sentences.stream().mapToInt(sentence -> sentence.tokens().size()).sum();
    if (stray > 0) {
      getLogger().warn("{} of a document's tokens lie in no Sentence, and are not analysed", stray);
    }
  }

  private List<Type> zoneTypes(TypeSystem known) throws FormatException {
    List<Type> types = new ArrayList<>();
    for (String name : zoneTypes) {
      Type type = known.getType(name);
      if (type != null && known.subsumes(known.getType(CAS.TYPE_NAME_ANNOTATION), type)) {
        types.add(type);
      } else if (!name.isEmpty()) {
        throw new FormatException(
            name(),
            PARAM_ZONE_TYPES
                + " has '"
                + name
                + "', which is not the full name of an annotation type");
      }
    }
    return types;
  }

  private static void segment(JCas jcas, Zone zone, SegmenterModel model) {
    model
        .segment(zone.text(jcas))
        .sentences()
        .forEach(tokens -> Segments.add(jcas, zone.place(tokens)));
  }

  private static void tokenize(JCas jcas, Zone zone, SegmenterModel model) {
    zone.place(model.tokenize(zone.text(jcas))).forEach(token -> Segments.addToken(jcas, token));
  }

  /** A token belongs to the zone that it starts in. */
  private static void groupTokens(JCas jcas, List<Zone> zones, SegmenterModel model) {
    List<SurfaceToken> tokens =
        Segments.surfaceTokens(
            jcas.select(Token.class).asList(), jcas.select(SurfaceForm.class).asList());
    int next = 0;
    for (Zone zone : zones) {
      int first = next;
      int end = zone.end();
      while (next < tokens.size()
          && (tokens.get(next).begin() < zone.end()
              || zone.end() == jcas.getDocumentText().length())) {
        end = Math.max(end, tokens.get(next++).end());
      }
      group(jcas, new Zone(zone.begin(), end), tokens.subList(first, next), model);
    }
  }

  private static void group(JCas jcas, Zone zone, List<SurfaceToken> tokens, SegmenterModel model) {
    int first = 0;
    for (int length :
        model.sentenceLengths(
            zone.text(jcas), tokens.stream().map(token -> token.shifted(-zone.begin())).toList())) {
      Segments.addSentence(jcas, tokens.get(first).begin(), tokens.get(first + length - 1).end());
      first += length;
    }
  }
}

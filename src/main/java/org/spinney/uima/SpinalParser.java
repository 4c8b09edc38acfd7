package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.mbr.Ranking;
import org.spinney.spinal.SpinalModel;
import org.spinney.spinal.SpinalOptions;
import org.spinney.store.Models;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Operation;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.Tagsets;

/**
 * Finds the k best LTAG-spinal derivations of each sentence, from XPOS tags. It writes them as a
 * {@code ParseList}, and the best as {@code ElementaryTree}s, {@code SpinalOperation}s and {@code
 * Dependency} arcs. The incremental parser also writes the derived tree as {@code Constituent}s.
 */
@ResourceMetaData(name = "Spinney LTAG-spinal Parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = {
      TypeNames.ELEMENTARY_TREE,
      TypeNames.SPINAL_OPERATION,
      TypeNames.DEPENDENCY,
      TypeNames.CONSTITUENT,
      TypeNames.PARSE_LIST
    })
public final class SpinalParser extends TagReadingAnnotator<SpinalModel> {
  /** The variant that parses from left to right and finds spines, which is the default. */
  public static final String INCREMENTAL = "incremental";

  /** The variant that parses in any order, and finds operations but no spines. */
  public static final String BIDIRECTIONAL = "bidirectional";

  /** The most derivations to list for a sentence. */
  public static final String PARAM_K = "k";

  /**
   * The least number of hypotheses to keep. If it is not set, it is 10, or 5 for a model of Shen's
   * bidirectional strategy.
   */
  public static final String PARAM_BEAM_WIDTH = "beamWidth";

  /** Whether incremental derivations with the same dependencies take one place in the beam. */
  public static final String PARAM_COMBINE_PARSES = "combineParses";

  /** The most tags that the bidirectional parser tries for a word. */
  public static final String PARAM_TAG_HYPOTHESES = "tagHypotheses";

  /** A sentence of more words is parsed in pieces, which each have a root. */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  @ConfigurationParameter(name = PARAM_K, defaultValue = "1")
  private int k;

  @ConfigurationParameter(name = PARAM_BEAM_WIDTH, mandatory = false)
  private @Nullable Integer beamWidth;

  @ConfigurationParameter(name = PARAM_COMBINE_PARSES, defaultValue = "true")
  private boolean combineParses;

  @ConfigurationParameter(name = PARAM_TAG_HYPOTHESES, defaultValue = "1")
  private int tagHypotheses;

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "" + SpinalOptions.MAX_PIECE)
  private int maxSentenceLength;

  private SpinalOptions options = SpinalOptions.DEFAULT;

  public SpinalParser() {
    super(INCREMENTAL);
  }

  @Override
  void configure() {
    super.configure();
    options = new SpinalOptions(k, beamWidth, combineParses, tagHypotheses, maxSentenceLength);
  }

  @Override
  SpinalModel load(Models models) throws IOException {
    return models.load(SpinalModel.KIND, variant());
  }

  @Override
  List<Tagsets.Tagset> tagsets(SpinalModel model) {
    return List.of(
        new Tagsets.Tagset(
            TypeNames.DEPENDENCY,
            "relations",
            Stream.concat(Stream.of(Operation.values()).map(Operation::code), Stream.of("root"))
                .sorted()
                .toList()),
        new Tagsets.Tagset(TypeNames.CONSTITUENT, "phrases", model.labels()));
  }

  @Override
  void process(JCas jcas, SpinalModel model) throws IOException {
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    List<Sentence> document = inOwnScheme(jcas, sentences);
    for (int i = 0; i < sentences.size(); i++) {
      CasSentence sentence = sentences.get(i);
      Sentence words = document.get(i);
      if (words.word(1).xpos() == null) {
        throw sentence.error("SpinalParser needs XPOS tags; run PosTagger first");
      }
      if (words.size() > Derivation.MAX_WORDS) {
        throw sentence.error(
            "it has " + words.size() + " words, and a derivation may have " + Derivation.MAX_WORDS);
      }
      checkLength(sentence, words, k, maxSentenceLength);
      ParseLists.derivations()
          .write(
              sentence, Ranking.of("spinal-" + variant(), model.parse(words, options), List.of()));
    }
  }
}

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
import org.spinney.assembly.SpinalStage;
import org.spinney.spinal.SpinalOptions;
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
public final class SpinalParser extends TagReadingAnnotator<SpinalStage> {
  /** The variant that parses from left to right and finds spines, which is the default. */
  public static final String INCREMENTAL = SpinalStage.INCREMENTAL;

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
  @Nullable Integer beamWidth;

  @ConfigurationParameter(name = PARAM_COMBINE_PARSES, defaultValue = "true")
  boolean combineParses;

  @ConfigurationParameter(name = PARAM_TAG_HYPOTHESES, defaultValue = "1")
  int tagHypotheses;

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "" + SpinalOptions.MAX_PIECE)
  private int maxSentenceLength;

  public SpinalParser() {
    super(SpinalStage::setUp);
  }

  @Override
  List<Tagsets.Tagset> tagsets(SpinalStage stage) {
    return List.of(
        new Tagsets.Tagset(
            TypeNames.DEPENDENCY,
            "relations",
            Stream.concat(Stream.of(Operation.values()).map(Operation::code), Stream.of("root"))
                .sorted()
                .toList()),
        new Tagsets.Tagset(TypeNames.CONSTITUENT, "phrases", stage.model().labels()));
  }

  @Override
  void process(JCas jcas, SpinalStage stage) throws IOException {
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    List<Sentence> document = inOwnScheme(jcas, sentences);
    for (int i = 0; i < sentences.size(); i++) {
      CasSentence sentence = sentences.get(i);
      Sentence words = document.get(i);
      try {
        stage.requireParsable(words);
      } catch (IllegalArgumentException e) {
        throw sentence.error(String.valueOf(e.getMessage()));
      }
      checkLength(sentence, words, k, maxSentenceLength);
      ParseLists.derivations().write(sentence, stage.parse(words, k));
    }
  }
}

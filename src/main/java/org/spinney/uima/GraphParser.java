package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Choices;
import org.spinney.format.FormatException;
import org.spinney.mst.Bagging;
import org.spinney.mst.Cascade;
import org.spinney.mst.Parse;
import org.spinney.mst.ParseOptions;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.Ranking;
import org.spinney.uima.convert.Tagsets;

/**
 * An engine that finds the k best dependency trees of each sentence. It writes them as a {@code
 * ParseList}, and the best as {@code Dependency} arcs in place of the basic arcs that were there.
 */
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS},
    outputs = {TypeNames.DEPENDENCY, TypeNames.PARSE_LIST, TypeNames.ARC_CONFIDENCE})
public abstract class GraphParser extends ModelAnnotator<Cascade> {
  /** The most trees to list for a sentence. */
  public static final String PARAM_K = "k";

  /** Whether every tree must contain the basic arcs that the document already has. */
  public static final String PARAM_KEEP_ARCS = "keepArcs";

  /** Whether to write the probability of each token's head. */
  public static final String PARAM_WRITE_CONFIDENCE = "writeConfidence";

  /** A sentence of more words is parsed in pieces, which are joined into one tree. */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  /** How to combine a bagged model: maximum, average, geometric or harmonic. */
  public static final String PARAM_BAGGING = "bagging";

  /** Whether arcs must not cross. If it is not set, the model does what was best in training. */
  public static final String PARAM_PROJECTIVE = "projective";

  @ConfigurationParameter(name = PARAM_K, defaultValue = "1")
  private int k;

  @ConfigurationParameter(name = PARAM_KEEP_ARCS, defaultValue = "false")
  private boolean keepArcs;

  @ConfigurationParameter(name = PARAM_WRITE_CONFIDENCE, defaultValue = "false")
  private boolean writeConfidence;

  @ConfigurationParameter(name = PARAM_MAX_SENTENCE_LENGTH, defaultValue = "500")
  private int maxSentenceLength;

  @ConfigurationParameter(name = PARAM_BAGGING, defaultValue = "geometric")
  private String bagging;

  @ConfigurationParameter(name = PARAM_PROJECTIVE, mandatory = false)
  private @Nullable Boolean projective;

  private ParseOptions options = ParseOptions.DEFAULT;
  private boolean warnedOfMissingTags;

  GraphParser(String defaultVariant) {
    super(defaultVariant);
  }

  /** Returns the name of the lists that this engine writes. */
  abstract String listName();

  @Override
  void configure() {
    options =
        new ParseOptions(
            k,
            maxSentenceLength,
            writeConfidence,
            Choices.parse(Bagging.class, PARAM_BAGGING, bagging),
            projective);
  }

  @Override
  List<Tagsets.Tagset> tagsets(Cascade model) {
    return List.of(new Tagsets.Tagset(TypeNames.DEPENDENCY, "relations", model.labels()));
  }

  @Override
  void process(JCas jcas, Cascade model) throws IOException {
    for (CasSentence sentence : CasSentence.required(jcas, name())) {
      Sentence words = sentence.sentence();
      warnIfTooLong(words, maxSentenceLength);
      warnIfUntagged(words);
      Parse parse = parse(model, sentence, words);
      ParseLists.dependencies()
          .write(sentence, Ranking.of(listName(), parse.trees(), parse.headProbabilities()));
    }
  }

  private Parse parse(Cascade model, CasSentence sentence, Sentence words) throws FormatException {
    try {
      return model.parse(words, keepArcs ? sentence.arcs() : List.of(), options);
    } catch (IllegalArgumentException e) {
      throw sentence.error(String.valueOf(e.getMessage()));
    }
  }

  private void warnIfUntagged(Sentence sentence) {
    if (!warnedOfMissingTags
        && sentence.word(1).upos() == null
        && sentence.word(1).xpos() == null) {
      getLogger()
          .warn("tokens without parts of speech are parsed badly; run PosTagger before {}", name());
      warnedOfMissingTags = true;
    }
  }
}

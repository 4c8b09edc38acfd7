package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.Bagging;
import org.spinney.decode.DependencyParser;
import org.spinney.decode.Labelling;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.format.FormatException;
import org.spinney.mbr.Ranking;
import org.spinney.options.Choices;
import org.spinney.store.Models;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.Tagsets;
import org.spinney.uima.type.ConllSource;

/**
 * An engine that finds the k best dependency trees of each sentence. It writes them as a {@code
 * ParseList}, and the best as {@code Dependency} arcs in place of the basic arcs that were there.
 */
public abstract class GraphParser<M> extends TagReadingAnnotator<M> {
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

  /** Whether trees must obey the constraints that were learned with the model, if it has any. */
  public static final String PARAM_CONSTRAINED = "constrained";

  /**
   * What part labels have in a list: afterwards, scored or alternatives. If it is not set, an
   * ensemble does as in training, and any other parser labels afterwards.
   */
  public static final String PARAM_LABELLING = "labelling";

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

  @ConfigurationParameter(name = PARAM_CONSTRAINED, defaultValue = "true")
  private boolean constrained;

  @ConfigurationParameter(name = PARAM_LABELLING, mandatory = false)
  private @Nullable String labelling;

  private ParseOptions options = ParseOptions.DEFAULT;

  GraphParser(String defaultVariant) {
    super(defaultVariant);
  }

  /** Returns the name of the lists that this engine writes. */
  abstract String listName();

  @Override
  void configure() {
    super.configure();
    options =
        new ParseOptions(
            k,
            maxSentenceLength,
            writeConfidence,
            Choices.parse(Bagging.class, PARAM_BAGGING, bagging),
            projective,
            labelling == null ? null : Choices.parse(Labelling.class, PARAM_LABELLING, labelling));
  }

  final TreeConstraints constraints(Models models) throws IOException {
    return constrained ? TreeConstraints.load(models) : TreeConstraints.NONE;
  }

  final ParseOptions options() {
    return options;
  }

  static Tagsets.Tagset relations(List<String> labels) {
    return new Tagsets.Tagset(TypeNames.DEPENDENCY, "relations", labels);
  }

  /** Parses the words of a sentence, and writes its list and its arcs. */
  final void writeDependencies(CasSentence sentence, Sentence words, DependencyParser parser)
      throws FormatException {
    checkLength(sentence, words, k, maxSentenceLength);
    List<Arc> given = keepArcs ? sentence.arcs() : List.of();
    Parse parse;
    try {
      parse = parser.parse(words, given, options);
    } catch (IllegalArgumentException e) {
      throw sentence.error(String.valueOf(e.getMessage()));
    }
    sentence
        .covered(ConllSource.class)
        .forEach(source -> source.setArcsKept(given.size() == words.size()));
    ParseLists.dependencies()
        .write(sentence, Ranking.of(listName(), parse.trees(), parse.headProbabilities()));
  }
}

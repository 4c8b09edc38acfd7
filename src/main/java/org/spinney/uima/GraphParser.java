package org.spinney.uima;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.ListSettings;
import org.spinney.assembly.Settings;
import org.spinney.assembly.Setup;
import org.spinney.assembly.Stage;
import org.spinney.decode.DependencyParser;
import org.spinney.decode.Parse;
import org.spinney.format.FormatException;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ConllSources;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.Tagsets;
import org.spinney.uima.type.ConllSource;

/**
 * An engine that finds the k best dependency trees of each sentence. It writes them as a {@code
 * ParseList}, and the best as {@code Dependency} arcs in place of the basic arcs that were there.
 */
public abstract class GraphParser<M extends Stage> extends TagReadingAnnotator<M> {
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
   * Whether labels count when a list is ranked: afterwards, scored or alternatives. If it is not
   * set, an ensemble does as in training, and any other parser labels afterwards.
   */
  public static final String PARAM_LABELLING = "labelling";

  @ConfigurationParameter(name = PARAM_K, defaultValue = "1")
  private int k;

  @ConfigurationParameter(name = PARAM_KEEP_ARCS, defaultValue = "false")
  private boolean keepArcs;

  @ConfigurationParameter(name = PARAM_WRITE_CONFIDENCE, defaultValue = "false")
  boolean writeConfidence;

  @ConfigurationParameter(name = PARAM_MAX_SENTENCE_LENGTH, defaultValue = "500")
  private int maxSentenceLength;

  @ConfigurationParameter(name = PARAM_BAGGING, defaultValue = "geometric")
  String bagging;

  @ConfigurationParameter(name = PARAM_PROJECTIVE, mandatory = false)
  @Nullable Boolean projective;

  @ConfigurationParameter(name = PARAM_CONSTRAINED, defaultValue = "true")
  boolean constrained;

  @ConfigurationParameter(name = PARAM_LABELLING, mandatory = false)
  @Nullable String labelling;

  GraphParser(Function<Settings, Setup<M>> setUp) {
    super(setUp);
  }

  static Tagsets.Tagset relations(List<String> labels) {
    return new Tagsets.Tagset(TypeNames.DEPENDENCY, "relations", labels);
  }

  /** Parses the words of a sentence, and writes its list and its arcs. */
  final void writeDependencies(
      CasSentence sentence, Sentence words, ListSettings list, DependencyParser parser)
      throws FormatException {
    checkLength(sentence, words, k, maxSentenceLength);
    List<Arc> given = keepArcs ? sentence.arcs() : List.of();
    List<Arc> labels =
        keepArcs && given.size() < words.size()
            ? ConllSources.labelsWithoutHeads(sentence)
            : List.of();
    Parse parse;
    try {
      parse =
          parser.parse(
              words,
              labels.isEmpty() ? given : Stream.concat(given.stream(), labels.stream()).toList(),
              list.options());
    } catch (IllegalArgumentException e) {
      throw sentence.error(String.valueOf(e.getMessage()));
    }
    sentence
        .covered(ConllSource.class)
        .forEach(source -> source.setArcsKept(given.size() == words.size()));
    ParseLists.dependencies().write(sentence, list.rank(parse));
  }
}

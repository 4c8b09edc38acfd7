package org.spinney.decode;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spinney.eval.AttachmentScores;
import org.spinney.learn.Training;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;

/**
 * The two settings of a parser that are tuned on dev data.
 *
 * @param projective whether arcs must not cross
 * @param scale turns the scores of the last model into log probabilities
 */
public record Tuning(boolean projective, float scale) implements Storable {
  /**
   * Training with a margin inflates the weights. This scale roughly undoes that, where none has
   * been tuned.
   */
  public static final float DEFAULT_SCALE = 0.6f;

  /** The tuning of a parser that is still being trained. */
  public static final Tuning PROJECTIVE = new Tuning(true, DEFAULT_SCALE);

  /** The same, with crossing arcs allowed. */
  public static final Tuning CROSSING = new Tuning(false, DEFAULT_SCALE);

  private static final int SCALING_SENTENCES = 700;
  private static final int RETUNING_WORDS = 5000;

  /** Tells whether arcs must not cross, which the user may have decided otherwise. */
  public boolean projective(ParseOptions options) {
    return Objects.requireNonNullElse(options.projective(), projective);
  }

  /**
   * Finds the scale at which arc probabilities fit best, and then whether crossing arcs help.
   *
   * @param parser makes the parser that has a tuning
   * @param projective whether arcs must not cross while the scale is first sought
   * @param search finds the scale of least cost
   */
  public static Tuning fit(
      Function<Tuning, DependencyParser> parser,
      boolean projective,
      ToDoubleFunction<DoubleUnaryOperator> search,
      List<Parsed<DependencyTree>> dev,
      Training training) {
    float scale = bestScale(parser, projective, search, dev);
    List<AttachmentScores> scores =
        training.inParallel(
            2, i -> AttachmentScores.of(dev, parser.apply(new Tuning(i == 1, scale))::parse));
    training
        .progress()
        .report(
            () -> "with crossing arcs: dev " + scores.get(0) + "; without: dev " + scores.get(1));
    boolean chosen = scores.get(1).labelled() >= scores.get(0).labelled();
    // Where arcs may cross, more trees share the probability, and another scale fits.
    return new Tuning(
        chosen, chosen == projective ? scale : bestScale(parser, chosen, search, dev));
  }

  /** Returns the scale at which arc probabilities fit best, with crossing arcs or without. */
  private static float bestScale(
      Function<Tuning, DependencyParser> parser,
      boolean projective,
      ToDoubleFunction<DoubleUnaryOperator> search,
      List<Parsed<DependencyTree>> dev) {
    List<Parsed<DependencyTree>> sample = sample(dev);
    return (float)
        search.applyAsDouble(
            tried -> squaredError(parser.apply(new Tuning(projective, (float) tried)), sample));
  }

  /**
   * Tells whether some dev data is enough to replace the tuning of a model that is being adapted.
   */
  public static boolean isEnoughToRetune(List<Parsed<DependencyTree>> dev) {
    return dev.stream().mapToInt(gold -> gold.tree().size()).sum() >= RETUNING_WORDS;
  }

  /** Returns as much of the dev data as it takes to find one scale. */
  public static <E> List<E> sample(List<E> dev) {
    int stride = 1 + dev.size() / SCALING_SENTENCES;
    return IntStream.range(0, dev.size()).filter(i -> i % stride == 0).mapToObj(dev::get).toList();
  }

  /** Returns the Brier score of a parser's confidence in its heads, plus its wrong heads. */
  public static double squaredError(DependencyParser parser, List<Parsed<DependencyTree>> dev) {
    double error = 0;
    for (Parsed<DependencyTree> gold : dev) {
      Parse parse = parser.parse(gold.sentence(), List.of(), ParseOptions.DEFAULT.withConfidence());
      for (int word = 1; word <= gold.tree().size(); word++) {
        double probability = parse.headProbabilities().get(0)[word - 1];
        // A wrong head costs 1 even if it is doubted, or a scale that spoils the trees could win.
        error +=
            parse.trees().best().head(word) == gold.tree().head(word)
                ? Math.pow(1 - probability, 2)
                : 1 + Math.pow(probability, 2);
      }
    }
    return error;
  }

  public static Tuning read(ModelInput in) {
    return new Tuning(in.readBoolean(), in.readFloat());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeBoolean(projective);
    out.writeFloat(scale);
  }
}

package org.spinney.rerank;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.Example;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.PairwisePerceptron;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.StructuralSvm;
import org.spinney.learn.Training;
import org.spinney.learn.VotedPerceptron;

/** Learns a {@link RerankerModel} from jackknifed lists. */
public final class RerankerTrainer<T> {
  private static final double RATE = 0.016;
  private static final double MARGIN = 0.7;

  /** Shen's τ. It is large because one update moves a score by the hundreds of features it has. */
  private static final double PAIR_MARGIN = 100_000;

  private static final double SVM_BUDGET = 0.0005;
  private static final int VOTERS = 24;

  private final TreeKind<T> kind;
  private final RerankerOptions options;
  private final Training training;
  private final @Nullable QuantizedWeights start;

  /** An example with its candidates' losses, and the learner's state for it. */
  private record Lesson<T>(Example<T> example, double[] losses, double[] memory) {
    boolean hasChoice() {
      return Arrays.stream(losses).distinct().count() > 1;
    }
  }

  /** Prepares to train. */
  public RerankerTrainer(TreeKind<T> kind, RerankerOptions options, Training training) {
    this(kind, options, null, training);
  }

  /** Prepares to go on from a trained reranker, if there is one. */
  public RerankerTrainer(
      TreeKind<T> kind,
      RerankerOptions options,
      @Nullable RerankerModel<?> base,
      Training training) {
    start = base == null ? null : base.weightsFor(options.representation());
    this.kind = kind;
    this.options = options;
    this.training = training;
  }

  /** Trains, and offers the model after each pass to {@code devScore}. */
  public RerankerModel<T> train(
      List<Example<T>> examples, Function<RerankerModel<T>, String> devScore) {
    return train(examples, List.of(), devScore);
  }

  /**
   * Does the same with silver examples too. They are too many to keep, so each is made when its
   * turn comes.
   */
  public RerankerModel<T> train(
      List<Example<T>> examples,
      List<Supplier<Example<T>>> silver,
      Function<RerankerModel<T>, String> devScore) {
    List<Supplier<Lesson<T>>> lessons =
        examples.stream()
            .map(this::lesson)
            .filter(Lesson::hasChoice)
            .<Supplier<Lesson<T>>>map(lesson -> () -> lesson)
            .toList();
    Learner learner =
        learner(
            examples.stream().mapToLong(example -> example.sentence().size()).sum(),
            (long) lessons.size() * options.passes() + silver.size());
    Supplier<RerankerModel<T>> model =
        () ->
            new RerankerModel<>(
                kind,
                options.representation(),
                learner.result().quantize(),
                learner.voters(),
                JudgeWeights.NONE);
    training.run(
        "reranker",
        options.passes(),
        lessons,
        silver.stream().<Supplier<Lesson<T>>>map(example -> () -> lesson(example.get())).toList(),
        (lesson, pass) -> teach(learner, lesson.get()),
        () -> devScore.apply(model.get()));
    return model.get();
  }

  private void teach(Learner learner, Lesson<T> lesson) {
    if (lesson.hasChoice()) {
      Example<T> example = lesson.example();
      learner.learn(
          options
              .representation()
              .vectors(kind, example.sentence(), example.list(), lesson.losses(), lesson.memory()));
    }
  }

  private Lesson<T> lesson(Example<T> example) {
    double[] losses = example.losses(kind.loss());
    return new Lesson<>(example, losses, new double[losses.length]);
  }

  private Learner learner(long words, long steps) {
    int bits = Training.tableBits(words, 16, 22);
    return switch (options.learner()) {
      case MAXENT -> MaxEnt.from(start, bits, RATE, MARGIN);
      case SPLITTING, ORDINAL ->
          new PairwisePerceptron(
              bits,
              new PairwisePerceptron.Settings(
                  options.learner() == RerankerLearner.ORDINAL,
                  options.unevenMargins(),
                  options.updateEachPair(),
                  PAIR_MARGIN,
                  options.lambda()));
      // Each voter is a whole table, so the tables are smaller.
      case VOTED_PERCEPTRON -> new VotedPerceptron(Math.min(bits, 20), Math.max(1, steps / VOTERS));
      case SVM -> new StructuralSvm(bits, SVM_BUDGET);
    };
  }
}

package org.spinney.rerank;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.PairwisePerceptron;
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

  /** An example with its candidates' losses, and the learner's state for it. */
  private record Lesson<T>(Example<T> example, double[] losses, double[] memory) {}

  /** Prepares to train. */
  public RerankerTrainer(TreeKind<T> kind, RerankerOptions options, Training training) {
    this.kind = kind;
    this.options = options;
    this.training = training;
  }

  /** Trains, and offers the model after each pass to {@code devScore}. */
  public RerankerModel<T> train(
      List<Example<T>> examples, Function<RerankerModel<T>, String> devScore) {
    List<Lesson<T>> lessons =
        examples.stream()
            .map(this::lesson)
            .filter(lesson -> Arrays.stream(lesson.losses()).distinct().count() > 1)
            .toList();
    Learner learner =
        learner(
            examples.stream().mapToLong(example -> example.sentence().size()).sum(),
            lessons.size());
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
        (lesson, pass) ->
            learner.learn(
                options
                    .representation()
                    .vectors(
                        kind,
                        lesson.example().sentence(),
                        lesson.example().list(),
                        lesson.losses(),
                        lesson.memory())),
        () -> devScore.apply(model.get()));
    return model.get();
  }

  private Lesson<T> lesson(Example<T> example) {
    double[] losses = example.losses(kind.loss());
    return new Lesson<>(example, losses, new double[losses.length]);
  }

  private Learner learner(long words, int lessons) {
    int bits = Training.tableBits(words, 16, 22);
    return switch (options.learner()) {
      case MAXENT -> new MaxEnt(bits, RATE, MARGIN);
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
      case VOTED_PERCEPTRON ->
          new VotedPerceptron(
              Math.min(bits, 20), Math.max(1, (long) lessons * options.passes() / VOTERS));
      case SVM -> new StructuralSvm(bits, SVM_BUDGET);
    };
  }
}

package org.spinney.learn;

import java.util.Arrays;

/**
 * Shen's perceptrons over pairs of ranked alternatives (2006, chapter 6). Of each pair, the better
 * must lead by a margin; where it does not, the weights move towards it.
 */
public final class PairwisePerceptron extends Learner {
  private final Settings settings;
  private final SparseVector step = new SparseVector();

  /**
   * Which of Shen's variants to run.
   *
   * @param ordinal whether all pairs of different rank count (ordinal regression), or only those of
   *     a best alternative and another (splitting)
   * @param uneven whether the margin between ranks p and q is 1/p - 1/q, or always 1
   * @param eachPair whether to update after each pair (algorithm 6), or once for a list (algorithm
   *     7)
   * @param margin the learning margin τ, by which the margins are multiplied
   * @param lambda the λ-trick: the squared length of a feature that each alternative has to itself,
   *     which absorbs the updates that noise would cause again and again
   */
  public record Settings(
      boolean ordinal, boolean uneven, boolean eachPair, double margin, double lambda) {}

  /** Creates a learner with {@code 2^bits} weights. */
  public PairwisePerceptron(int bits, Settings settings) {
    super(bits);
    this.settings = settings;
  }

  @Override
  void update(Alternatives example) {
    int[] ranks = ranks(example.losses());
    double[] amounts = new double[ranks.length];
    double[] scores = scores(example);
    for (int better = 0; better < ranks.length; better++) {
      for (int worse = 0;
          worse < ranks.length && (settings.ordinal() || ranks[better] == 1);
          worse++) {
        double gap = settings.uneven() ? 1.0 / ranks[better] - 1.0 / ranks[worse] : 1;
        if (ranks[better] < ranks[worse]
            && scores[better] - scores[worse] <= gap * settings.margin()) {
          amounts[better] += gap;
          amounts[worse] -= gap;
          if (settings.eachPair()) {
            apply(example, amounts);
            scores = scores(example);
          }
        }
      }
    }
    apply(example, amounts);
  }

  /** Equal losses share a rank: one more than the number of better alternatives. */
  private static int[] ranks(double[] losses) {
    int[] ranks = new int[losses.length];
    Arrays.fill(ranks, 1);
    for (int i = 0; i < losses.length; i++) {
      for (double other : losses) {
        ranks[i] += other < losses[i] ? 1 : 0;
      }
    }
    return ranks;
  }

  private double[] scores(Alternatives example) {
    double[] scores = example.scores(current());
    double[] own = example.memory();
    Arrays.setAll(scores, i -> scores[i] + settings.lambda() * own[i]);
    return scores;
  }

  /** Makes the updates that have been collected, and clears them. */
  private void apply(Alternatives example, double[] amounts) {
    step.clear();
    example.addFeatures(amounts, step);
    move(step, 1);
    double[] own = example.memory();
    Arrays.setAll(own, i -> own[i] + amounts[i]);
    Arrays.fill(amounts, 0);
  }
}

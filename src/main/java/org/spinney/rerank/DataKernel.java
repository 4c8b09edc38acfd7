package org.spinney.rerank;

import java.util.Arrays;
import org.spinney.learn.Scores;

/**
 * The kernels that Titov and Henderson derive from a probability model ("Loss Minimization in Parse
 * Reranking", equations 9, 12 and 13). A candidate's vector is a value v and the gradient of v.
 *
 * <p>In each of them v is the log of one weighted sum of the candidates' probabilities, less the
 * log of another. So its gradient is a mixture of the gradients of the candidates' log
 * probabilities.
 *
 * @param values v for each candidate
 * @param mixture for each candidate, how much of each candidate's gradient is in that of its v
 */
record DataKernel(double[] values, double[][] mixture) {
  /** Bounds the log of a sum of nothing, as when a list has one tree. */
  private static final double TINY = 1e-12;

  /** Says how much one candidate's probability counts in a sum that belongs to another. */
  @FunctionalInterface
  interface Weighting {
    double of(int candidate, int other);
  }

  static DataKernel top(double[] scores) {
    return logRatio(
        scores,
        (candidate, other) -> other == candidate ? 1 : 0,
        (candidate, other) -> other == candidate ? 0 : 1);
  }

  static DataKernel loss(double[] scores, Weighting loss) {
    return logRatio(scores, loss, (candidate, other) -> 1);
  }

  static DataKernel lossLogit(double[] scores, Weighting loss) {
    return logRatio(scores, (candidate, other) -> 1 - loss.of(candidate, other), loss);
  }

  private static DataKernel logRatio(double[] scores, Weighting above, Weighting below) {
    double[] probabilities = Scores.softmax(scores);
    DataKernel kernel =
        new DataKernel(new double[scores.length], new double[scores.length][scores.length]);
    for (int candidate = 0; candidate < scores.length; candidate++) {
      kernel.addLogSum(candidate, probabilities, above, 1);
      kernel.addLogSum(candidate, probabilities, below, -1);
    }
    return kernel;
  }

  private void addLogSum(int candidate, double[] probabilities, Weighting weighting, int sign) {
    double[] terms = new double[probabilities.length];
    Arrays.setAll(terms, other -> weighting.of(candidate, other) * (probabilities[other] + TINY));
    double sum = Math.max(TINY, Arrays.stream(terms).sum());
    values[candidate] += sign * Math.log(sum);
    for (int other = 0; other < terms.length; other++) {
      mixture[candidate][other] += sign * terms[other] / sum;
    }
  }
}

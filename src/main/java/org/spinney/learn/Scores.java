package org.spinney.learn;

/** Arithmetic on arrays of scores on a log scale. */
public final class Scores {
  /** The exponential of less than this is lost when added to one. */
  private static final double UNDERFLOW = -37;

  private Scores() {}

  /** Returns the index of the first highest score. */
  public static int argMax(double[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      if (scores[i] > scores[best]) {
        best = i;
      }
    }
    return best;
  }

  /** Returns the logarithm of the sum of the exponentials. */
  public static double logSumExp(double[] scores) {
    double max = scores[argMax(scores)];
    double sum = 0;
    for (double score : scores) {
      sum += relativeWeight(score, max);
    }
    return max + Math.log(sum);
  }

  /** Returns the logarithms of probabilities in proportion to the exponentials. */
  public static double[] logSoftmax(double[] scores) {
    double normaliser = logSumExp(scores);
    double[] logProbabilities = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      logProbabilities[i] = scores[i] - normaliser;
    }
    return logProbabilities;
  }

  /** Returns probabilities in proportion to the exponentials. Equal infinite scores tie. */
  public static double[] softmax(double[] scores) {
    double max = scores[argMax(scores)];
    double[] probabilities = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      probabilities[i] = relativeWeight(scores[i], max);
    }
    normalise(probabilities);
    return probabilities;
  }

  /** Returns the logistic function of a score. */
  public static double sigmoid(double score) {
    return 1 / (1 + Math.exp(-score));
  }

  /** Returns the exponential of a score, as a share of that of the highest. */
  public static double relativeWeight(double score, double max) {
    return score == max ? 1 : score - max > UNDERFLOW ? Math.exp(score - max) : 0;
  }

  /**
   * Returns each score less the highest, but no less than {@code -limit}. The result is finite even
   * if the scores are not: equal infinities tie, and NaN is as far behind as can be.
   */
  public static double[] lags(double[] scores, double limit) {
    double max = Double.NEGATIVE_INFINITY;
    for (double score : scores) {
      max = score > max ? score : max;
    }
    double[] lags = new double[scores.length];
    for (int i = 0; i < lags.length; i++) {
      lags[i] = scores[i] == max ? 0 : scores[i] - max > -limit ? scores[i] - max : -limit;
    }
    return lags;
  }

  /** Divides some weights by their sum, in place, unless it is zero. */
  public static void normalise(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int i = 0; sum > 0 && i < weights.length; i++) {
      weights[i] /= sum;
    }
  }

  /** Returns the scores times a factor. */
  public static double[] scaled(double[] scores, double factor) {
    double[] scaled = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      scaled[i] = factor * scores[i];
    }
    return scaled;
  }
}

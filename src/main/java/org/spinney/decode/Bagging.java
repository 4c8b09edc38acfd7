package org.spinney.decode;

import java.util.Arrays;
import org.spinney.learn.Scores;

/** Hall's four ways to combine the probabilities of bagged models (2007, equations 1 to 4). */
public enum Bagging {
  MAXIMUM,
  AVERAGE,
  GEOMETRIC,
  HARMONIC;

  /** Combines the log probabilities that the bags give one head. */
  public double combine(double[] logProbabilities) {
    int bags = logProbabilities.length;
    return switch (this) {
      case MAXIMUM -> logProbabilities[Scores.argMax(logProbabilities)];
      case AVERAGE -> Scores.logSumExp(logProbabilities) - Math.log(bags);
      case GEOMETRIC -> Arrays.stream(logProbabilities).sum() / bags;
      case HARMONIC -> Math.log(bags) - Scores.logSumExp(Scores.scaled(logProbabilities, -1));
    };
  }
}

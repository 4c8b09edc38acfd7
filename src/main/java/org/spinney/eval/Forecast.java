package org.spinney.eval;

import java.util.Arrays;
import java.util.List;

/** The probability that a parser gave to one of its choices, and whether the choice was right. */
public record Forecast(double probability, boolean right) {
  /** Sums forecasts in ten bins of probability. */
  static final class Bins {
    private final double[] gaps = new double[10];
    private long count;

    void add(Forecast forecast) {
      gaps[Math.min(gaps.length - 1, (int) (forecast.probability * gaps.length))] +=
          forecast.probability - (forecast.right ? 1 : 0);
      count++;
    }

    boolean isEmpty() {
      return count == 0;
    }

    double calibrationError() {
      return Arrays.stream(gaps).map(Math::abs).sum() / Math.max(1, count);
    }
  }

  /** Returns the expected calibration error: the mean gap between claim and truth in ten bins. */
  public static double calibrationError(List<Forecast> forecasts) {
    Bins bins = new Bins();
    forecasts.forEach(bins::add);
    return bins.calibrationError();
  }
}

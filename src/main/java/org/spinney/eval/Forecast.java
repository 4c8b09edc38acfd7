package org.spinney.eval;

import java.util.Arrays;
import java.util.List;

/** The probability that a parser gave to one of its choices, and whether the choice was right. */
public record Forecast(double probability, boolean right) {
  private static final int BINS = 10;

  /** Returns the expected calibration error: the mean gap between claim and truth in ten bins. */
  public static double calibrationError(List<Forecast> forecasts) {
    double[] gaps = new double[BINS];
    for (Forecast forecast : forecasts) {
      gaps[Math.min(BINS - 1, (int) (forecast.probability * BINS))] +=
          forecast.probability - (forecast.right ? 1 : 0);
    }
    return Arrays.stream(gaps).map(Math::abs).sum() / Math.max(1, forecasts.size());
  }
}

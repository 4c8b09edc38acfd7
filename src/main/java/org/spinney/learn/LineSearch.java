package org.spinney.learn;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Tunes one positive number on dev data. */
public final class LineSearch {
  private static final int WIDEST_STEP = 16;
  private static final int REFINEMENTS = 6;

  private LineSearch() {}

  /**
   * Returns the scale at which a cost is least, to within a tenth. It tries the powers of 16 from
   * 1/4096 to 16, and then ever smaller steps around the best so far.
   */
  public static double bestScale(DoubleUnaryOperator cost) {
    Map<Double, Double> costs = new HashMap<>();
    Comparator<Double> byCost =
        Comparator.comparing(scale -> costs.computeIfAbsent(scale, cost::applyAsDouble));
    double best =
        Collections.min(
            IntStream.of(0, -1, 1, -2, -3).mapToObj(power -> Math.pow(WIDEST_STEP, power)).toList(),
            byCost);
    double step = WIDEST_STEP;
    for (int i = 1; i < REFINEMENTS; i++) {
      step = Math.sqrt(step);
      best = Collections.min(List.of(best, best / step, best * step), byCost);
    }
    return best;
  }
}

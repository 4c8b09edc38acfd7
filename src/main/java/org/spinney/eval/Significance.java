package org.spinney.eval;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spinney.format.Decimals;

/** The randomised test of Yeh (2000), for the difference in F1 between two systems. */
public final class Significance {
  /** The number of shuffles, which makes 1/10,001 the least p-value. */
  private static final int SHUFFLES = 10_000;

  static final String HEADING = "Randomised test, " + SHUFFLES + " shuffles of sentences:";

  private static final double ROUNDING = 1e-12;

  private Significance() {}

  /**
   * Returns the two-sided p-value: how often swapping the systems' results, for each sentence at
   * random, leaves a difference as large as the real one. The shuffles are always the same.
   */
  public static double pValue(List<Count> first, List<Count> second) {
    Count firstTotal = Count.sum(first);
    Count secondTotal = Count.sum(second);
    double observed = Math.abs(firstTotal.f1() - secondTotal.f1());
    List<Count> swaps =
        IntStream.range(0, first.size())
            .filter(i -> !first.get(i).equals(second.get(i)))
            .mapToObj(i -> second.get(i).minus(first.get(i)))
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    int asLarge = 0;
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
      Count moved = Count.sum(swaps.stream().filter(swap -> random.nextBoolean()).toList());
      asLarge +=
          Math.abs(firstTotal.plus(moved).f1() - secondTotal.minus(moved).f1())
                  >= observed - ROUNDING
              ? 1
              : 0;
    }
    return (asLarge + 1.0) / (SHUFFLES + 1);
  }

  /**
   * Returns the line that says how much better the second system is, and how significant that is.
   */
  public static String difference(String metric, List<Count> first, List<Count> second) {
    double gain = Count.sum(second).f1() - Count.sum(first).f1();
    return "%s: B - A = %s, p = %s"
        .formatted(metric, Decimals.percent(gain), Decimals.fixed(pValue(first, second), 4));
  }
}

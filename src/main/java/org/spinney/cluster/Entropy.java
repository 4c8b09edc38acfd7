package org.spinney.cluster;

import java.util.stream.IntStream;

/** The terms of a likelihood in counts. */
final class Entropy {
  private static final double[] SMALL =
      IntStream.range(0, 1 << 16).mapToDouble(n -> n == 0 ? 0 : n * Math.log(n)).toArray();

  private Entropy() {}

  /** Returns n log n. */
  static double term(int n) {
    return n < SMALL.length ? SMALL[n] : n * Math.log(n);
  }

  /** Returns what the sum of terms gains when two counts become one. */
  static double pooling(int a, int b) {
    return term(a + b) - term(a) - term(b);
  }
}

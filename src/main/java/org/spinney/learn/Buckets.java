package org.spinney.learn;

import java.util.stream.IntStream;

/** Coarse scales for counts, so that similar ones share a feature. */
public final class Buckets {

  /** Looking a count up spares the branches that a processor cannot predict. */
  private static final int[] TABLE = IntStream.rangeClosed(0, 41).map(Buckets::compute).toArray();

  private Buckets() {}

  /** Returns 0 to 6 as they are, then 7 up to 9, 8 up to 14, 9 up to 20, 10 up to 40, and 11. */
  public static int of(int count) {
    return count < 0 ? count : TABLE[Math.min(count, TABLE.length - 1)];
  }

  private static int compute(int count) {
    if (count <= 6) {
      return count;
    }
    return count <= 9 ? 7 : count <= 14 ? 8 : count <= 20 ? 9 : count <= 40 ? 10 : 11;
  }

  /** Returns the number of bits in a count, up to 6. */
  public static int logarithmic(int count) {
    return Math.min(6, Integer.SIZE - Integer.numberOfLeadingZeros(count));
  }
}

package org.spinney.learn;

/** Coarse scales for counts, so that similar ones share a feature. */
public final class Buckets {

  private Buckets() {}

  /** Returns 0 to 6 as they are, then 7 up to 9, 8 up to 14, 9 up to 20, 10 up to 40, and 11. */
  public static int of(int count) {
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

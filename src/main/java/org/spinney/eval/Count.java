package org.spinney.eval;

/** How many items the gold standard has, how many a system proposes, and how many they share. */
public record Count(long gold, long system, long correct) {

  public double precision() {
    return ratio(correct, system);
  }

  public double recall() {
    return ratio(correct, gold);
  }

  public double f1() {
    return ratio(2 * correct, gold + system);
  }

  static double ratio(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }
}

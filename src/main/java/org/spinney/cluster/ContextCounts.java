package org.spinney.cluster;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How often each cluster has each other on one side of it, and what each pair of clusters would
 * gain on that side by merging. A change of one count updates the gains in O(K).
 */
final class ContextCounts {
  /** By context and cluster. */
  private final int[][] counts;

  /** A lower triangle. */
  private final double[][] gains;

  /** Changes are summed for a whole row first, since half of it is a column of the triangle. */
  private final double[][] pending;

  private final BitSet changed = new BitSet();

  /** The first {@code clusters} of the slots can be merged, and the others are only contexts. */
  ContextCounts(int clusters, int slots) {
    counts = new int[slots][slots];
    pending = new double[clusters][clusters];
    gains = new double[clusters][];
    Arrays.setAll(gains, double[]::new);
  }

  int count(int cluster, int context) {
    return counts[context][cluster];
  }

  /** Returns the gain of merging a cluster with each that has a lower number. */
  double[] gains(int cluster) {
    return gains[cluster];
  }

  void add(int cluster, int context, int amount) {
    int[] others = counts[context];
    int before = others[cluster];
    int after = before + amount;
    others[cluster] = after;
    if (cluster >= gains.length) {
      return;
    }
    changed.set(cluster);
    double[] row = pending[cluster];
    double own = Entropy.term(after) - Entropy.term(before);
    for (int other = 0; other < row.length; other++) {
      row[other] +=
          Entropy.term(after + others[other]) - Entropy.term(before + others[other]) - own;
    }
  }

  /** Brings the gains up to date with the counts. */
  void flush() {
    for (int cluster = changed.nextSetBit(0);
        cluster >= 0;
        cluster = changed.nextSetBit(cluster + 1)) {
      double[] row = pending[cluster];
      for (int other = 0; other < cluster; other++) {
        gains[cluster][other] += row[other];
      }
      for (int other = cluster + 1; other < row.length; other++) {
        gains[other][cluster] += row[other];
      }
      Arrays.fill(row, 0);
    }
    changed.clear();
  }
}

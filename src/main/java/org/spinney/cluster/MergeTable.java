package org.spinney.cluster;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bigram counts of a window of clusters, and the change in likelihood that each merge would
 * bring (Brown et al. 1992; Liang 2005). The two sides of the clusters are kept up on a thread
 * each.
 */
final class MergeTable {
  private final int clusters;
  private final ContextCounts following;
  private final ContextCounts preceding;
  private final int[] sizes;

  /** The part of a merge's gain that the two clusters' own counts decide; a lower triangle. */
  private final double[][] ownGains;

  private final Long2IntMap changes = new Long2IntLinkedOpenHashMap();

  /** Two clusters, and the log likelihood that merging them gains, which is at most zero. */
  record Merge(int first, int second, double gain) {}

  /** The first {@code clusters} of the slots can be merged, and the others are only contexts. */
  MergeTable(int clusters, int slots) {
    this.clusters = clusters;
    following = new ContextCounts(clusters, slots);
    preceding = new ContextCounts(clusters, slots);
    sizes = new int[slots];
    ownGains = new double[clusters][];
    Arrays.setAll(ownGains, double[]::new);
    Arrays.stream(ownGains).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
  }

  /** Returns the number of running words in a cluster. */
  int size(int cluster) {
    return sizes[cluster];
  }

  /** Notes a change in the count of a bigram, which takes effect at {@link #commit}. */
  void add(int first, int second, int amount) {
    changes.mergeInt((long) first << Integer.SIZE | second, amount, Integer::sum);
    sizes[first] += amount;
  }

  /** Applies the changes, all of which have one of these clusters or a mere context at an end. */
  void commit(int... touched) {
    Stream.of(following, preceding).parallel().forEach(this::apply);
    changes.clear();
    for (int cluster : touched) {
      for (int other = 0; other < clusters; other++) {
        if (other != cluster) {
          ownGains[Math.max(cluster, other)][Math.min(cluster, other)] = ownGain(cluster, other);
        }
      }
    }
  }

  private void apply(ContextCounts side) {
    for (Long2IntMap.Entry change : changes.long2IntEntrySet()) {
      int first = (int) (change.getLongKey() >>> Integer.SIZE);
      int second = (int) change.getLongKey();
      if (change.getIntValue() != 0) {
        side.add(
            side == following ? first : second,
            side == following ? second : first,
            change.getIntValue());
      }
    }
    side.flush();
  }

  /** Moves all counts of one cluster to another. */
  void merge(int from, int to) {
    for (int other = 0; other < sizes.length; other++) {
      move(from, other, to, other == from ? to : other);
      if (other != from) {
        move(other, from, other, to);
      }
    }
    commit(from, to);
  }

  private void move(int first, int second, int newFirst, int newSecond) {
    int count = following.count(first, second);
    if (count > 0) {
      add(first, second, -count);
      add(newFirst, newSecond, count);
    }
  }

  /**
   * The sides pool the four counts between the two clusters in pairs, where a merge pools them all.
   */
  private double ownGain(int a, int b) {
    if (sizes[a] == 0 || sizes[b] == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    int aa = following.count(a, a);
    int ab = following.count(a, b);
    int ba = following.count(b, a);
    int bb = following.count(b, b);
    return Entropy.pooling(aa + ab, ba + bb)
        - Entropy.pooling(aa, ba)
        - Entropy.pooling(ab, bb)
        - 2 * Entropy.pooling(sizes[a], sizes[b]);
  }

  /** Returns the merge that loses least. Two clusters must be in use. */
  Merge best() {
    return IntStream.range(0, 2)
        .parallel()
        .mapToObj(this::bestOfRows)
        .max(Comparator.comparingDouble(Merge::gain))
        .orElseThrow();
  }

  private Merge bestOfRows(int parity) {
    Merge best = new Merge(0, 0, Double.NEGATIVE_INFINITY);
    for (int cluster = parity; cluster < clusters; cluster += 2) {
      double[] own = ownGains[cluster];
      double[] right = following.gains(cluster);
      double[] left = preceding.gains(cluster);
      for (int other = 0; other < own.length; other++) {
        double gain = own[other] + right[other] + left[other];
        if (gain > best.gain()) {
          best = new Merge(other, cluster, gain);
        }
      }
    }
    return best;
  }
}

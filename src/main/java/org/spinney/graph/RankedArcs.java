package org.spinney.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The allowed heads of each word, best first. Most words never need more than their best head, so a
 * word's heads are sorted only when a second is asked for.
 */
final class RankedArcs {
  /** The head at a rank past the last. */
  static final int NONE = -1;

  private final ArcScores scores;
  private final double rootPenalty;
  private final int[] best;
  private final int[] @Nullable [] sorted;

  /** Ranks arcs by their scores, less a penalty for the arcs from the root. */
  RankedArcs(ArcScores scores, double rootPenalty) {
    this.scores = scores;
    this.rootPenalty = rootPenalty;
    this.best = new int[scores.size() + 1];
    this.sorted = new int[scores.size() + 1][];
    for (int dependent = 1; dependent <= scores.size(); dependent++) {
      best[dependent] = findBest(dependent);
    }
  }

  int size() {
    return scores.size();
  }

  double score(int head, int dependent) {
    return scores.get(head, dependent) - (head == 0 ? rootPenalty : 0);
  }

  int head(int dependent, int rank) {
    if (rank == 0) {
      return best[dependent];
    }
    int[] heads = sorted[dependent];
    if (heads == null) {
      heads = sort(dependent);
      sorted[dependent] = heads;
    }
    return rank < heads.length ? heads[rank] : NONE;
  }

  /** Ties go to the lowest head, as they do in {@link #sort}. */
  private int findBest(int dependent) {
    int found = NONE;
    double max = Double.NEGATIVE_INFINITY;
    for (int head = 0; head <= size(); head++) {
      if (head != dependent && score(head, dependent) > max) {
        max = score(head, dependent);
        found = head;
      }
    }
    return found;
  }

  private int[] sort(int dependent) {
    long[] keys = new long[size() + 1];
    int count = 0;
    for (int head = 0; head <= size(); head++) {
      if (head != dependent && scores.allows(head, dependent)) {
        int bits = Float.floatToIntBits(0f - (float) score(head, dependent));
        int ascending = bits ^ ((bits >> 31) & Integer.MAX_VALUE);
        keys[count++] = (long) ascending << Integer.SIZE | head;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] heads = new int[count];
    Arrays.setAll(heads, rank -> (int) keys[rank]);
    return heads;
  }
}

package org.spinney.graph;

import org.spinney.syntax.Heads;

/**
 * Scores the parts of a tree for the higher-order decoders.
 *
 * <p>A head takes its dependents on each side from the inside out, and then stops. Each of these
 * steps is a part, which knows the dependent taken before it and the head's own head.
 */
@FunctionalInterface
public interface PartScorer {
  /** The "dependent" that ends a head's left side. */
  int STOP_LEFT = -1;

  /** The "dependent" that ends a head's right side. */
  int STOP_RIGHT = -2;

  /** The grandparent where the head is the artificial root, or grandparents are not in use. */
  int NO_GRANDPARENT = -1;

  /**
   * Scores one step.
   *
   * @param sibling the dependent before this one on the same side, or the head if there is none
   * @param dependent a word, or a negative number for a stop
   */
  double score(int grandparent, int head, int sibling, int dependent);

  /** Returns the score of a whole tree, whose arcs may cross. */
  default double score(Heads tree) {
    int[][] dependents = tree.dependents();
    double total = 0;
    for (int head = 0; head <= tree.size(); head++) {
      total +=
          scoreFamily(
              head == 0 ? NO_GRANDPARENT : tree.head(head),
              head,
              dependents[head],
              dependents[head].length);
    }
    return total;
  }

  /** Returns the score of all the steps of one head, given its dependents from left to right. */
  default double scoreFamily(int grandparent, int head, int[] dependents, int count) {
    double total = 0;
    int left = head;
    int right = head;
    for (int i = count - 1; i >= 0; i--) {
      if (dependents[i] < head) {
        total += score(grandparent, head, left, dependents[i]);
        left = dependents[i];
      }
    }
    for (int i = 0; i < count; i++) {
      if (dependents[i] > head) {
        total += score(grandparent, head, right, dependents[i]);
        right = dependents[i];
      }
    }
    return total
        + (head == 0 ? 0 : score(grandparent, head, left, STOP_LEFT))
        + score(grandparent, head, right, STOP_RIGHT);
  }

  /** Returns the scorer that counts arcs alone. */
  static PartScorer firstOrder(ArcScores arcs) {
    return (grandparent, head, sibling, dependent) -> dependent < 0 ? 0 : arcs.get(head, dependent);
  }
}

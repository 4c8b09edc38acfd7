package org.spinney.graph;

import java.util.Arrays;
import org.spinney.syntax.Heads;

/** For every arc of a sentence, the probability that the tree contains it. */
public final class ArcMarginals {
  private final int size;
  private final double[] probabilities;

  /** Starts with all probabilities at zero. */
  public ArcMarginals(int size) {
    this.size = size;
    this.probabilities = new double[(size + 1) * (size + 1)];
  }

  /** Returns the number of words. */
  public int size() {
    return size;
  }

  public double get(int head, int dependent) {
    return probabilities[dependent * (size + 1) + head];
  }

  public void add(int head, int dependent, double probability) {
    probabilities[dependent * (size + 1) + head] += probability;
  }

  /** Gives a share of the probability to one more tree, and scales the rest down to match. */
  public void mixIn(Heads tree, double share) {
    Arrays.setAll(probabilities, i -> probabilities[i] * (1 - share));
    for (int dependent = 1; dependent <= size; dependent++) {
      add(tree.head(dependent), dependent, share);
    }
  }

  /** Returns the probability of each arc of a tree, in the order of the dependents. */
  public double[] of(Heads tree) {
    double[] ofTree = new double[size];
    Arrays.setAll(ofTree, i -> Math.min(1, get(tree.head(i + 1), i + 1)));
    return ofTree;
  }
}

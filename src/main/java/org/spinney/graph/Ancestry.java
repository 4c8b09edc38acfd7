package org.spinney.graph;

import java.util.Arrays;

/** Tells in constant time whether one word lies below another, by numbering a tree in preorder. */
final class Ancestry {
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] entered;
  private final int[] left;

  Ancestry(int size) {
    firstChild = new int[size + 1];
    nextSibling = new int[size + 1];
    entered = new int[size + 1];
    left = new int[size + 1];
  }

  /** Numbers the tree in which word {@code i + 1} depends on {@code heads[i]}. */
  void index(int[] heads) {
    Arrays.fill(firstChild, 0);
    for (int word = 1; word <= heads.length; word++) {
      nextSibling[word] = firstChild[heads[word - 1]];
      firstChild[heads[word - 1]] = word;
    }
    int clock = 0;
    int word = 0;
    while (word != 0 || firstChild[0] != 0) {
      int child = firstChild[word];
      if (child == 0) {
        left[word] = clock;
        word = heads[word - 1];
      } else {
        firstChild[word] = nextSibling[child];
        entered[child] = ++clock;
        word = child;
      }
    }
  }

  /** Tells whether a position is the word {@code ancestor} or lies below it. */
  boolean dominates(int ancestor, int position) {
    return entered[position] >= entered[ancestor] && entered[position] <= left[ancestor];
  }
}

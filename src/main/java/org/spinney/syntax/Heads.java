package org.spinney.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An unlabelled dependency tree: a head for every word, and no cycle. */
public final class Heads {
  private final int[] heads;

  private Heads(int[] heads) {
    this.heads = heads;
  }

  /**
   * Returns the tree in which word {@code i + 1} depends on {@code heads[i]}.
   *
   * @throws IllegalArgumentException if a head is out of range or the heads form a cycle
   */
  public static Heads of(int... heads) {
    int[] copy = heads.clone();
    for (int head : copy) {
      if (head < 0 || head > copy.length) {
        throw new IllegalArgumentException("head " + head + " is out of range");
      }
    }
    int onCycle = wordOnCycle(copy);
    if (onCycle > 0) {
      throw new IllegalArgumentException("word " + onCycle + " is its own ancestor");
    }
    return new Heads(copy);
  }

  /** Returns a word that is its own ancestor, or 0 if none is. A negative head is unknown. */
  public static int wordOnCycle(int[] heads) {
    int[] reachedFrom = new int[heads.length + 1];
    for (int start = 1; start <= heads.length; start++) {
      int word = start;
      while (word > 0 && reachedFrom[word] == 0) {
        reachedFrom[word] = start;
        word = heads[word - 1];
      }
      if (word > 0 && reachedFrom[word] == start) {
        return word;
      }
    }
    return 0;
  }

  /** Returns the number of words. */
  public int size() {
    return heads.length;
  }

  /** Returns the head of a word, which is 0 for a root. */
  public int head(int dependent) {
    return heads[dependent - 1];
  }

  /** Returns the number of words that depend on the artificial root. */
  public int rootCount() {
    int roots = 0;
    for (int head : heads) {
      roots += head == 0 ? 1 : 0;
    }
    return roots;
  }

  /** Tells whether {@code word} is {@code ancestor} or lies below it. */
  public boolean dominates(int ancestor, int word) {
    int current = word;
    while (current != ancestor && current != 0) {
      current = head(current);
    }
    return current == ancestor;
  }

  /** Tells whether a word's head dominates every word between the two. */
  public boolean isProjective(int dependent) {
    int head = head(dependent);
    for (int word = Math.min(head, dependent) + 1; word < Math.max(head, dependent); word++) {
      if (!dominates(head, word)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether no arcs cross. */
  public boolean isProjective() {
    return IntStream.rangeClosed(1, size()).allMatch(this::isProjective);
  }

  /** Counts the words that have the same head in another tree of the same sentence. */
  public int sharedWith(Heads other) {
    int shared = 0;
    for (int i = 0; i < heads.length; i++) {
      shared += heads[i] == other.heads[i] ? 1 : 0;
    }
    return shared;
  }

  /** Returns this tree with one word moved, with its subtree, to another head. */
  public Heads with(int head, int dependent) {
    int[] changed = toArray();
    changed[dependent - 1] = head;
    return of(changed);
  }

  /** Returns the dependents of every position from 0 to {@link #size()}, from left to right. */
  public int[][] dependents() {
    int[] remaining = new int[size() + 1];
    for (int head : heads) {
      remaining[head]++;
    }
    int[][] dependents = new int[size() + 1][];
    Arrays.setAll(dependents, head -> new int[remaining[head]]);
    for (int word = size(); word >= 1; word--) {
      dependents[head(word)][--remaining[head(word)]] = word;
    }
    return dependents;
  }

  /** Returns a copy of the heads, in the layout that {@link #of} takes. */
  public int[] toArray() {
    return heads.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Heads that && Arrays.equals(heads, that.heads);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(heads);
  }

  @Override
  public String toString() {
    return Arrays.toString(heads);
  }
}

package org.spinney.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.spinney.syntax.Heads;

/** The arcs that are left after pruning, numbered so that each head's are together and in order. */
public final class CandidateArcs {
  private final int size;
  private final int[] firstArcs;
  private final int[] heads;
  private final int[] dependents;

  /** Collects the arcs that pass a test. */
  public CandidateArcs(int size, ArcFilter filter) {
    this.size = size;
    firstArcs = new int[size + 2];
    IntList allHeads = new IntArrayList();
    IntList allDependents = new IntArrayList();
    for (int head = 0; head <= size; head++) {
      for (int dependent = 1; dependent <= size; dependent++) {
        if (head != dependent && filter.keeps(head, dependent)) {
          allHeads.add(head);
          allDependents.add(dependent);
        }
      }
      firstArcs[head + 1] = allHeads.size();
    }
    heads = allHeads.toIntArray();
    dependents = allDependents.toIntArray();
  }

  /** Tells which arcs to keep. */
  @FunctionalInterface
  public interface ArcFilter {
    boolean keeps(int head, int dependent);
  }

  /** Returns the number of words. */
  public int size() {
    return size;
  }

  /** Returns the number of arcs. */
  public int count() {
    return heads.length;
  }

  public int head(int arc) {
    return heads[arc];
  }

  public int dependent(int arc) {
    return dependents[arc];
  }

  /** Returns the number of an arc, or a negative number if it was pruned. */
  public int indexOf(int head, int dependent) {
    return Arrays.binarySearch(dependents, firstArcs[head], firstArcs[head + 1], dependent);
  }

  /** Tells whether all the arcs of a tree are here. */
  public boolean contains(Heads tree) {
    return IntStream.rangeClosed(1, size).allMatch(word -> indexOf(tree.head(word), word) >= 0);
  }

  /** Returns the first arc from a head; those of the next head end them. */
  int firstArc(int head) {
    return firstArcs[head];
  }
}

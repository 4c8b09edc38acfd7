package org.spinney.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.spinney.syntax.Heads;

/**
 * A configuration of the arc-hybrid transition system (Kuhlmann, Gómez-Rodríguez and Satta 2011),
 * which reads a sentence from either end. The artificial root, 0, comes after the last word read.
 */
public final class ArcHybrid {
  /** The word in a place of the stack or buffer that is empty. */
  public static final int NONE = -1;

  private final int size;
  private final int step;
  private final IntArrayList stack = new IntArrayList();
  private final int[] heads;
  private final int[] labels;

  /** By side and head, the dependent that was attached last, which is the outermost. */
  private final int[][] outermost;

  /** For each word, the next sibling towards its head. */
  private final int[] inner;

  private int read;

  /** What a parser can do. Two of the three pop the stack. */
  public enum Transition {
    SHIFT,
    /** The top of the stack depends on the front of the buffer. */
    ATTACH_AHEAD,
    /** The top of the stack depends on the word below it. */
    ATTACH_BACK
  }

  /** Starts with all words in the buffer. */
  public ArcHybrid(int size, boolean leftToRight) {
    this.size = size;
    step = leftToRight ? 1 : -1;
    heads = new int[size];
    labels = new int[size];
    outermost = new int[2][size + 1];
    inner = new int[size + 1];
    Arrays.fill(outermost[0], NONE);
    Arrays.fill(outermost[1], NONE);
  }

  /** Returns the word so far below the top of the stack. */
  public int stack(int depth) {
    return depth < stack.size() ? stack.getInt(stack.size() - 1 - depth) : NONE;
  }

  /** Returns the word so far behind the front of the buffer. */
  public int buffer(int offset) {
    int place = read + offset;
    if (place >= size) {
      return place == size ? 0 : NONE;
    }
    return step > 0 ? place + 1 : size - place;
  }

  /** Tells whether a word, or the root, is still in the buffer. */
  public boolean isUnread(int word) {
    return word == 0 || (step > 0 ? word > read : word <= size - read);
  }

  /** Returns a word's outermost dependent so far, on the left (0) or the right (1). */
  public int outermost(int head, int side) {
    return head == NONE ? NONE : outermost[side][head];
  }

  /** Returns the sibling between a dependent and its head that is nearest to the dependent. */
  public int inner(int dependent) {
    return dependent == NONE ? NONE : inner[dependent];
  }

  /** Returns the label of a word that has been attached. */
  public int label(int dependent) {
    return dependent == NONE ? NONE : labels[dependent - 1];
  }

  /** Returns the head that a transition which pops would give the top of the stack. */
  public int head(Transition transition) {
    return transition == Transition.ATTACH_AHEAD ? buffer(0) : stack(1);
  }

  public boolean isFinal() {
    return read == size && stack.isEmpty();
  }

  public boolean allows(Transition transition) {
    return switch (transition) {
      case SHIFT -> read < size;
      case ATTACH_AHEAD -> !stack.isEmpty();
      case ATTACH_BACK -> stack.size() > 1;
    };
  }

  /** Makes an allowed transition, and gives any new arc the number of a label. */
  public void apply(Transition transition, int label) {
    if (transition == Transition.SHIFT) {
      stack.push(buffer(0));
      read++;
      return;
    }
    int head = head(transition);
    int dependent = stack.popInt();
    int side = head < dependent ? 1 : 0;
    heads[dependent - 1] = head;
    labels[dependent - 1] = label;
    inner[dependent] = outermost[side][head];
    outermost[side][head] = dependent;
  }

  /**
   * Counts the arcs of a tree that an allowed transition puts out of reach. This is the dynamic
   * oracle of Goldberg and Nivre (2013), which is exact if the tree is projective.
   */
  public int cost(Transition transition, Heads gold) {
    return transition == Transition.SHIFT ? shiftCost(gold) : popCost(head(transition), gold);
  }

  private int shiftCost(Heads gold) {
    int word = buffer(0);
    int lost = 0;
    for (int depth = 0; depth < stack.size(); depth++) {
      lost += gold.head(stack(depth)) == word ? 1 : 0;
      lost += depth > 0 && gold.head(word) == stack(depth) ? 1 : 0;
    }
    return lost;
  }

  private int popCost(int head, Heads gold) {
    int word = stack(0);
    int right = gold.head(word);
    int lost = right != head && (right == stack(1) || isUnread(right)) ? 1 : 0;
    for (int offset = 0; offset < size - read; offset++) {
      lost += gold.head(buffer(offset)) == word ? 1 : 0;
    }
    return lost;
  }

  /** Returns the tree of a final configuration. */
  public Heads tree() {
    return Heads.of(heads);
  }
}

package org.spinney.mst.features;

import java.util.Arrays;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The features of an arc that see the heads which the words before its dependent have chosen. They
 * tell a model of single arcs much of what a shift-reduce parser reads off its stack.
 */
final class HistoryFeatures {
  private static final int MAX_DEPTH = 5;

  private final HashedSentence hashed;
  private final CoarseHeads heads;
  private final Features features;

  // By head, of the dependents that have chosen it: the last, the first word of their phrases, and
  // the parts of speech of those on its left.
  private final int[] lastDependents;
  private final int[] leftEdges;
  private final int[] leftFrames;

  /**
   * By word, its place on the frontier, or 0. That is the word before the next word's phrase, and
   * then its ancestors.
   */
  private final int[] depths;

  /** The nearest word whose head lies beyond the next word, or 0. */
  private int waiting;

  /** Takes the guesses, which are replaced one by one as the words choose. */
  HistoryFeatures(HashedSentence hashed, CoarseHeads heads, Features features) {
    this.hashed = hashed;
    this.heads = heads;
    this.features = features;
    lastDependents = new int[hashed.size() + 1];
    leftEdges = new int[lastDependents.length];
    leftFrames = new int[lastDependents.length];
    depths = new int[lastDependents.length];
    Arrays.setAll(leftEdges, word -> word);
  }

  /** Adds the features of an arc into the first word that has not chosen. */
  void add(int head, int dependent, int pair) {
    int position = position(head, dependent);
    int sibling = lastDependents[head];
    int siblingTag = sibling == 0 ? 0 : hashed.pos(sibling) + HashedSentence.side(sibling, head);
    features.add(Hash.of(100, pair) + position);
    features.add(Hash.of(101, pair, siblingTag));
    features.add(Hash.of(102, pair, leftFrames[dependent]));
    features.add(Hash.of(103, pair, hashed.pos(waiting)) + position);
  }

  /**
   * Returns a small number for how an arc fits the earlier ones: whether there is a root already,
   * where the head lies, and whether the waiting word's arc is crossed.
   */
  private int position(int head, int dependent) {
    if (head == 0) {
      return lastDependents[0] == 0 ? 0 : 1;
    }
    int place = head < dependent ? depths[head] : placeUnderWaitingArc(head);
    return 2 * place + (crossesWaitingArc(head, dependent) ? 1 : 0);
  }

  private int placeUnderWaitingArc(int head) {
    return waiting == 0 ? 0 : heads.head(waiting) == head ? 1 : 2;
  }

  private boolean crossesWaitingArc(int head, int dependent) {
    return waiting > 0 && (head < dependent ? head < waiting : head > heads.head(waiting));
  }

  /** Tells whether the next word's arc would make no crossing, cycle or second root. */
  boolean fits(int head, int dependent) {
    return head == 0
        ? lastDependents[0] == 0
        : (head > dependent || depths[head] > 0) && !crossesWaitingArc(head, dependent);
  }

  /** Records the choice of the first word that had none. */
  void choose(int head, int dependent) {
    heads.revise(dependent, head);
    lastDependents[head] = dependent;
    if (head > dependent) {
      leftEdges[head] = Math.min(leftEdges[head], leftEdges[dependent]);
      if (!hashed.isPunctuation(dependent)) {
        leftFrames[head] = Hash.of(leftFrames[head], hashed.pos(dependent));
      }
    }
    if (dependent < hashed.size()) {
      moveTo(dependent + 1);
    }
  }

  private void moveTo(int next) {
    waiting = next - 1;
    while (waiting > 0 && heads.head(waiting) <= next) {
      waiting--;
    }
    Arrays.fill(depths, 0, next, 0);
    int depth = 0;
    // The choices need not make a tree, so the way up may go round in a circle.
    for (int word = leftEdges[next] - 1;
        word > 0 && word < next && depths[word] == 0;
        word = heads.head(word)) {
      depths[word] = Math.min(MAX_DEPTH, ++depth);
    }
  }
}

package org.spinney.mst.features;

import java.util.function.IntUnaryOperator;

/**
 * An earlier guess at each word's head, which need not be a tree. It lets the features of one arc
 * see a little of the structure around it.
 */
public final class CoarseHeads {
  /** Only so many words inside each end of an arc are checked for crossing, to bound the time. */
  private static final int CROSSING_REACH = 12;

  private final HashedSentence hashed;
  private final int[] heads;
  private final int[] markers;

  /** Takes the guess for each word. */
  public CoarseHeads(HashedSentence hashed, IntUnaryOperator headOf) {
    this.hashed = hashed;
    heads = new int[hashed.size() + 1];
    markers = new int[hashed.size() + 1];
    heads[0] = -1;
    for (int word = hashed.size(); word >= 1; word--) {
      heads[word] = headOf.applyAsInt(word);
      if (heads[word] > word && !hashed.isPunctuation(word)) {
        markers[heads[word]] = hashed.lemma(word);
      }
    }
  }

  /** Replaces the guess for one word. */
  void revise(int word, int head) {
    int old = heads[word];
    if (old != head) {
      heads[word] = head;
      markers[old] = findMarker(old);
      markers[head] = findMarker(head);
    }
  }

  private int findMarker(int head) {
    for (int word = 1; word < head; word++) {
      if (heads[word] == head && !hashed.isPunctuation(word)) {
        return hashed.lemma(word);
      }
    }
    return 0;
  }

  /** Returns the guess at a word's head, or -1 for the artificial root. */
  int head(int word) {
    return heads[word];
  }

  /**
   * Returns the lemma of a word's first dependent on the left that is not punctuation, or 0. That
   * is often the preposition or conjunction that decides where the word attaches.
   */
  public int marker(int word) {
    return markers[word];
  }

  /** Returns a small number for where the guessed head of an arc's head lies. */
  int place(int head, int dependent) {
    int grandparent = heads[head];
    return grandparent == dependent
        ? 4
        : 2 * HashedSentence.side(grandparent, head) + HashedSentence.side(grandparent, dependent);
  }

  /** Counts, up to 3, the words under an arc whose guessed heads lie outside it. */
  int crossings(int head, int dependent) {
    int left = Math.min(head, dependent);
    int right = Math.max(head, dependent);
    int crossings = 0;
    for (int word = left + 1; word < right && crossings < 3; word++) {
      crossings += heads[word] < left || heads[word] > right ? 1 : 0;
      if (word == left + CROSSING_REACH) {
        word = Math.max(word, right - CROSSING_REACH);
      }
    }
    return crossings;
  }
}

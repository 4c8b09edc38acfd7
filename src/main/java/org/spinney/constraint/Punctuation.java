package org.spinney.constraint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.spinney.syntax.Heads;

/** The punctuation marks of one sentence, which have no dependents and cross no arc. */
public final class Punctuation {
  private final BitSet marks;
  private final BitSet given;

  /** Takes the positions of the marks, and of the words whose heads must stay. */
  Punctuation(BitSet marks, BitSet given) {
    this.marks = marks;
    this.given = given;
  }

  /** Tells whether a tree has every mark in its place. One that is a root may be anywhere. */
  public boolean isInPlace(Heads tree) {
    int[] heads = tree.toArray();
    for (int word = 1; word <= heads.length; word++) {
      if (isMark(heads[word - 1], heads) || isMisplaced(word, heads)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a tree with every mark in its place. A mark's dependents go to its head. Where its arc
   * crosses another, the one that loses less probability goes to a head that lets it cross none.
   */
  public Heads mend(Heads tree, ArcProbability arcs) {
    if (isInPlace(tree)) {
      return tree;
    }
    int[] heads = tree.toArray();
    for (int i = 0; i < heads.length; i++) {
      while (isMark(heads[i], heads)) {
        heads[i] = heads[heads[i] - 1];
      }
    }
    moveDoubtfulWords(heads, arcs);
    int[] misplaced = misplaced(heads);
    int[] mended = heads.clone();
    Arrays.stream(misplaced).forEach(mark -> mended[mark - 1] = Crossing.DETACHED);
    for (int mark : misplaced) {
      mended[mark - 1] = bestHead(mark, mended, arcs).orElse(heads[mark - 1]);
    }
    return Heads.of(mended);
  }

  /** Moves each word that loses less by it than the marks which it crosses would. */
  private void moveDoubtfulWords(int[] heads, ArcProbability arcs) {
    int[] misplaced = misplaced(heads);
    double[] losses = new double[heads.length + 1];
    for (int mark : misplaced) {
      losses[mark] = loss(mark, bestHead(mark, heads, arcs).orElse(0), heads, arcs);
    }
    for (int word = 1; word <= heads.length; word++) {
      double saved = 0;
      for (int mark : misplaced) {
        saved += Crossing.of(heads[word - 1], word, heads[mark - 1], mark) ? losses[mark] : 0;
      }
      if (saved > 0 && heads[word - 1] != 0 && !marks.get(word) && !given.get(word)) {
        int head = bestHead(word, heads, arcs).orElse(heads[word - 1]);
        heads[word - 1] = loss(word, head, heads, arcs) < saved ? head : heads[word - 1];
      }
    }
  }

  private static double loss(int word, int newHead, int[] heads, ArcProbability arcs) {
    return arcs.of(heads[word - 1], word) - arcs.of(newHead, word);
  }

  /** Returns the likeliest head with which a word crosses nothing; of equals, the nearest. */
  private Optional<Integer> bestHead(int word, int[] heads, ArcProbability arcs) {
    int best = 0;
    for (int head = 1; head <= heads.length; head++) {
      if ((best == 0 || isBetter(head, best, word, arcs))
          && !isMark(head, heads)
          && !isBelow(head, word, heads)
          && !Crossing.any(head, word, heads)) {
        best = head;
      }
    }
    return best == 0 ? Optional.empty() : Optional.of(best);
  }

  private static boolean isBetter(int head, int other, int word, ArcProbability arcs) {
    double lead = arcs.of(head, word) - arcs.of(other, word);
    return lead > 0 || (lead == 0 && Math.abs(head - word) < Math.abs(other - word));
  }

  private static boolean isBelow(int word, int ancestor, int[] heads) {
    int above = word;
    while (above > 0 && above != ancestor) {
      above = heads[above - 1];
    }
    return above == ancestor;
  }

  private int[] misplaced(int[] heads) {
    return marks.stream().filter(mark -> isMisplaced(mark, heads)).toArray();
  }

  private boolean isMisplaced(int word, int[] heads) {
    return isMark(word, heads) && Crossing.any(heads[word - 1], word, heads);
  }

  private boolean isMark(int word, int[] heads) {
    return word > 0 && marks.get(word) && heads[word - 1] != 0;
  }
}

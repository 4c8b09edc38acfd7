package org.spinney.eval;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.spinney.syntax.DependencyTree;

/** The total probability of the trees that contain each arc, with and without its label. */
public final class ArcVotes {
  private final List<List<Tally>> byDependent = new ArrayList<>();

  /** One labelled arc into a word. A word has few, so they are searched in turn. */
  private static final class Tally {
    final int head;
    final String label;
    double share;

    Tally(int head, String label) {
      this.head = head;
      this.label = label;
    }
  }

  /** Counts the arcs of some trees of one sentence, each with its tree's probability. */
  public ArcVotes(List<DependencyTree> trees, double[] probabilities) {
    for (int word = 1; word <= trees.get(0).size(); word++) {
      List<Tally> tallies = new ArrayList<>();
      for (int i = 0; i < probabilities.length; i++) {
        tally(tallies, trees.get(i).head(word), trees.get(i).label(word)).share += probabilities[i];
      }
      byDependent.add(tallies);
    }
  }

  private static Tally tally(List<Tally> tallies, int head, String label) {
    for (Tally tally : tallies) {
      if (tally.head == head && tally.label.equals(label)) {
        return tally;
      }
    }
    Tally added = new Tally(head, label);
    tallies.add(added);
    return added;
  }

  /** Returns the number of words. */
  public int size() {
    return byDependent.size();
  }

  /** Returns the probability of an arc with any label. */
  public double share(int head, int dependent) {
    double share = 0;
    for (Tally tally : byDependent.get(dependent - 1)) {
      share += tally.head == head ? tally.share : 0;
    }
    return share;
  }

  /** Returns the probability of an arc with one label. */
  public double share(int head, int dependent, String label) {
    for (Tally tally : byDependent.get(dependent - 1)) {
      if (tally.head == head && tally.label.equals(label)) {
        return tally.share;
      }
    }
    return 0;
  }

  /** Returns the different heads that the trees give a word. */
  public int[] heads(int dependent) {
    IntList heads = new IntArrayList(2);
    for (Tally tally : byDependent.get(dependent - 1)) {
      if (!heads.contains(tally.head)) {
        heads.add(tally.head);
      }
    }
    return heads.toIntArray();
  }

  /** Returns a word's most probable label among the arcs whose head passes a test, if any does. */
  public Optional<String> bestLabel(IntPredicate head, int dependent) {
    Tally best = null;
    for (Tally tally : byDependent.get(dependent - 1)) {
      if (head.test(tally.head) && (best == null || tally.share > best.share)) {
        best = tally;
      }
    }
    return best == null ? Optional.empty() : Optional.of(best.label);
  }
}

package org.spinney.constraint;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best labels for the dependents of one head, where some pairs of labels exclude each
 * other. The search is best-first: of two words in conflict, one or the other must take its next
 * label.
 */
final class Siblings {
  /** After so many steps the search turns greedy. Only a very large family gets that far. */
  private static final int EXACT_STEPS = 2000;

  private Siblings() {}

  /** Two words, by their indexes, whose labels exclude each other. */
  private record Conflict(int first, int second) {}

  /** The rank of each word's label among its choices, and the sum of their scores. */
  private record State(IntList ranks, double score) {}

  /** Returns the best labels that go together, or each word's own best if there are none. */
  static List<String> best(List<RankedLabels> choices, BiPredicate<String, String> excludes) {
    State start = new State(IntList.of(new int[choices.size()]), 0);
    PriorityQueue<State> agenda =
        new PriorityQueue<>(Comparator.comparingDouble(state -> -state.score()));
    Set<IntList> seen = new HashSet<>();
    agenda.add(start);
    for (int step = 0; !agenda.isEmpty(); step++) {
      State state = agenda.remove();
      List<String> labels = labels(state, choices);
      Conflict conflict = conflict(labels, excludes, word -> !choices.get(word).has(1));
      if (conflict == null) {
        return labels;
      }
      if (step >= EXACT_STEPS) {
        agenda.clear();
        seen.clear();
      }
      IntStream.of(conflict.first(), conflict.second())
          .filter(word -> choices.get(word).has(state.ranks().getInt(word) + 1))
          .mapToObj(word -> advanced(state, word, choices.get(word)))
          .filter(next -> seen.add(next.ranks()))
          .forEach(agenda::add);
    }
    return labels(start, choices);
  }

  private static State advanced(State state, int word, RankedLabels choices) {
    IntList ranks = new IntArrayList(state.ranks());
    int rank = ranks.getInt(word);
    ranks.set(word, rank + 1);
    return new State(ranks, state.score() + choices.score(rank + 1) - choices.score(rank));
  }

  private static List<String> labels(State state, List<RankedLabels> choices) {
    return IntStream.range(0, choices.size())
        .mapToObj(word -> choices.get(word).label(state.ranks().getInt(word)))
        .toList();
  }

  /**
   * Returns a conflict, or null if there is none.
   *
   * @param settled whether a word has no choice; two such words are not in conflict
   */
  private static @Nullable Conflict conflict(
      List<String> labels, BiPredicate<String, String> excludes, IntPredicate settled) {
    // One word stands for all that are like it, so that time is linear in a large family.
    IntList distinct = new IntArrayList();
    for (int word = 0; word < labels.size(); word++) {
      boolean isNew = true;
      for (int i = 0; i < distinct.size(); i++) {
        int other = distinct.getInt(i);
        if (excludes.test(labels.get(other), labels.get(word))
            && !(settled.test(other) && settled.test(word))) {
          return new Conflict(other, word);
        }
        isNew &=
            !labels.get(other).equals(labels.get(word))
                || settled.test(other) != settled.test(word);
      }
      if (isNew) {
        distinct.add(word);
      }
    }
    return null;
  }
}

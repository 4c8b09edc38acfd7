package org.spinney.constraint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The labels of one word, best first. They are scored only as far as they are asked for, since most
 * words keep their first label and the others seldom go beyond their third.
 */
final class RankedLabels {
  private static final Comparator<Pending> BEST_FIRST =
      (a, b) ->
          a.score() == b.score() ? a.index() - b.index() : Double.compare(b.score(), a.score());

  private final Supplier<List<ScoredLabel>> choices;
  private final ToDoubleFunction<String> cost;
  private final @Nullable String first;
  private final List<ScoredLabel> ranked = new ArrayList<>();
  private @Nullable Queue<Pending> agenda;

  /** A label whose score is an upper bound until its cost is paid. */
  private record Pending(String label, int index, double score, boolean paid) {}

  /**
   * Ranks some choices by their scores less their costs.
   *
   * @param cost is never negative
   * @param first the choice that is known to be best, if one is
   */
  RankedLabels(
      Supplier<List<ScoredLabel>> choices, ToDoubleFunction<String> cost, @Nullable String first) {
    this.choices = choices;
    this.cost = cost;
    this.first = first;
  }

  /** Returns the label of a rank from 0, which must exist. */
  String label(int rank) {
    return rank == 0 && first != null ? first : get(rank).label();
  }

  double score(int rank) {
    return get(rank).score();
  }

  private ScoredLabel get(int rank) {
    rankUpTo(rank);
    return ranked.get(rank);
  }

  boolean has(int rank) {
    rankUpTo(rank);
    return rank < ranked.size();
  }

  private void rankUpTo(int rank) {
    Queue<Pending> rest = agenda();
    while (ranked.size() <= rank && !rest.isEmpty()) {
      Pending next = rest.remove();
      if (next.paid()) {
        ranked.add(new ScoredLabel(next.label(), next.score()));
      } else {
        rest.add(
            new Pending(
                next.label(), next.index(), next.score() - cost.applyAsDouble(next.label()), true));
      }
    }
  }

  private Queue<Pending> agenda() {
    if (agenda == null) {
      List<ScoredLabel> all = choices.get();
      agenda = new PriorityQueue<>(all.size(), BEST_FIRST);
      for (int i = 0; i < all.size(); i++) {
        if (all.get(i).label().equals(first)) {
          ranked.add(all.get(i));
        } else {
          agenda.add(new Pending(all.get(i).label(), i, all.get(i).score(), false));
        }
      }
    }
    return agenda;
  }
}

package org.spinney.constraint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Scores;

/**
 * The labels of one word, best first. They are scored only as far as they are asked for, since most
 * words keep their first label and the others seldom go beyond their third.
 */
final class RankedLabels {
  private final Supplier<List<ScoredLabel>> choices;
  private final ToDoubleFunction<String> cost;
  private final @Nullable String first;
  private final List<ScoredLabel> ranked = new ArrayList<>();

  /**
   * By choice, the score; an upper bound until its cost is paid, and minus infinity once ranked.
   */
  private double @Nullable [] scores;

  private final BitSet paid = new BitSet();

  /**
   * Ranks some choices by their finite scores less their costs.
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

  boolean has(int rank) {
    return rank < choices.get().size();
  }

  private ScoredLabel get(int rank) {
    List<ScoredLabel> all = choices.get();
    if (scores == null) {
      scores = start(all);
    }
    while (ranked.size() <= rank) {
      int next = Scores.argMax(scores);
      if (paid.get(next)) {
        ranked.add(new ScoredLabel(all.get(next).label(), scores[next]));
        scores[next] = Double.NEGATIVE_INFINITY;
      } else {
        scores[next] -= cost.applyAsDouble(all.get(next).label());
        paid.set(next);
      }
    }
    return ranked.get(rank);
  }

  private double[] start(List<ScoredLabel> all) {
    double[] bounds = new double[all.size()];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = all.get(i).score();
      if (all.get(i).label().equals(first)) {
        ranked.add(all.get(i));
        bounds[i] = Double.NEGATIVE_INFINITY;
      }
    }
    return bounds;
  }
}

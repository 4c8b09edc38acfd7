package org.spinney.mst;

import java.util.function.Supplier;
import org.spinney.graph.ArcScores;
import org.spinney.graph.RootRule;
import org.spinney.graph.Search;

/**
 * The ways to find a sentence's trees.
 *
 * @param likely the search among the arcs that survive pruning
 * @param loose makes one that reaches unlikely arcs too, and whose scores may be another model's
 */
public record Searches(Search likely, Supplier<Search> loose) {
  /** Returns the searches under a model of arcs alone. */
  public static Searches of(ArcScores arcs, RootRule rule, boolean projective) {
    return new Searches(
        Pruning.MODERATE.search(arcs, rule, projective),
        () -> Pruning.LOOSE.search(arcs, rule, projective));
  }
}

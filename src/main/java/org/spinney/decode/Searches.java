package org.spinney.decode;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spinney.constraint.ArcProbability;
import org.spinney.graph.ArcScores;
import org.spinney.graph.RootRule;
import org.spinney.graph.Search;

/**
 * The searches that a model offers for the trees of one sentence.
 *
 * @param likely the search among the arcs that survive pruning
 * @param loose makes one that reaches unlikely arcs too, and whose scores may be another model's
 * @param local the probabilities of each word's heads, if a model has them without a sum over trees
 * @param survival gives the probability that a word's right head is among those of the likely
 *     search
 */
public record Searches(
    Search likely,
    Supplier<Search> loose,
    @Nullable ArcProbability local,
    IntToDoubleFunction survival) {
  /** For a model that does not know what its pruning has cost. */
  public Searches(Search likely, Supplier<Search> loose, @Nullable ArcProbability local) {
    this(likely, loose, local, word -> 1);
  }

  /** Returns the searches under a model of arcs alone. */
  public static Searches of(ArcScores arcs, RootRule rule, boolean projective) {
    return new Searches(
        Pruning.MODERATE.search(arcs, rule, projective),
        () -> Pruning.LOOSE.search(arcs, rule, projective),
        null);
  }

  /** Does the same for scores that are log probabilities. */
  public static Searches ofProbabilities(ArcScores arcs, RootRule rule, boolean projective) {
    Searches plain = of(arcs, rule, projective);
    return new Searches(plain.likely, plain.loose, (head, word) -> Math.exp(arcs.get(head, word)));
  }
}

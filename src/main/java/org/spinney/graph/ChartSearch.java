package org.spinney.graph;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Scores;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;

/**
 * Exact search among the projective trees of the candidate arcs. If arcs may cross, the best of
 * them are also improved by hill climbing, and the results join the list.
 */
public final class ChartSearch implements Search {
  private final Eisner chart;
  private final double[] partScores;
  private final @Nullable HillClimbing climbing;

  /** Takes the means to climb, or null if trees must be projective. */
  public ChartSearch(Eisner chart, double[] partScores, @Nullable HillClimbing climbing) {
    this.chart = chart;
    this.partScores = partScores;
    this.climbing = climbing;
  }

  @Override
  public Iterator<Candidate<Heads>> trees() {
    Iterator<Candidate<Heads>> projective = chart.trees(partScores);
    return climbing == null ? projective : new ClimbedTrees(projective, climbing);
  }

  /** Sums over the projective trees, and the best tree if it is not among them. */
  @Override
  public ArcMarginals marginals() {
    ArcMarginals marginals = chart.marginals(partScores);
    if (climbing == null) {
      return marginals;
    }
    Candidate<Heads> best = trees().next();
    if (!best.tree().isProjective()) {
      marginals.mixIn(
          best.tree(), Scores.sigmoid(best.score() - chart.posterior(partScores).logPartition()));
    }
    return marginals;
  }
}

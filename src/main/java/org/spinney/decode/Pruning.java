package org.spinney.decode;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import org.spinney.graph.Arborescences;
import org.spinney.graph.ArcMarginals;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.ChartSearch;
import org.spinney.graph.Eisner;
import org.spinney.graph.MatrixTree;
import org.spinney.graph.PartScorer;
import org.spinney.graph.RootRule;
import org.spinney.graph.Search;
import org.spinney.graph.SpanningTreeSearch;
import org.spinney.syntax.Heads;

/**
 * How many heads of each word are kept for a slower model or search. A head is kept if its marginal
 * probability under a first-order model is above a threshold.
 */
public enum Pruning {
  /** Keeps fewer than two heads a word. */
  TIGHT(0.03),

  /**
   * Keeps about two. A second-order model is trained under this, because beside a network it will
   * meet still more heads.
   */
  IN_TRAINING(0.01),

  /** Keeps about three. */
  MODERATE(0.002),
  /** Keeps the most heads however unlikely, for a list that the likely ones cannot fill. */
  LOOSE(0);

  private static final int MAX_HEADS = 8;

  private final double minProbability;

  Pruning(double minProbability) {
    this.minProbability = minProbability;
  }

  /** Returns the log of the probability below which an arc is dropped. */
  public double logThreshold() {
    return Math.log(minProbability);
  }

  /** Returns the likely arcs, and those of the best tree and of a projective tree near it. */
  public CandidateArcs.ArcFilter filter(ArcScores scores, ArcMarginals marginals, Heads best) {
    Heads projective = Eisner.projectivize(best);
    double[] thresholds = new double[scores.size() + 1];
    for (int dependent = 1; dependent <= scores.size(); dependent++) {
      thresholds[dependent] = threshold(marginals, dependent);
    }
    return (head, dependent) ->
        marginals.get(head, dependent) > thresholds[dependent]
            || head == best.head(dependent)
            || (head == projective.head(dependent) && scores.allows(head, dependent));
  }

  private CandidateArcs.ArcFilter filter(ArcScores scores, RootRule rule) {
    return filter(
        scores, MatrixTree.marginals(scores, rule, 1), Arborescences.kBest(scores, rule, 1).best());
  }

  /** Returns the search under a model of arcs alone. Only a projective one needs pruning. */
  public Search search(ArcScores scores, RootRule rule, boolean projective) {
    Eisner chart =
        projective && scores.size() > 0
            ? Eisner.of(new CandidateArcs(scores.size(), filter(scores, rule)), rule, false)
            : null;
    // Given arcs that cross leave no projective tree.
    return chart == null
        ? new SpanningTreeSearch(scores, rule)
        : new ChartSearch(chart, chart.score(PartScorer.firstOrder(scores)), null);
  }

  private double threshold(ArcMarginals marginals, int dependent) {
    DoubleList likely = new DoubleArrayList();
    for (int head = 0; head <= marginals.size(); head++) {
      if (marginals.get(head, dependent) > minProbability) {
        likely.add(marginals.get(head, dependent));
      }
    }
    if (likely.size() <= MAX_HEADS) {
      return minProbability;
    }
    likely.sort(null);
    return likely.getDouble(likely.size() - MAX_HEADS - 1);
  }
}

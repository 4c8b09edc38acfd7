package org.spinney.mst;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import org.spinney.graph.ArcMarginals;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.Eisner;
import org.spinney.syntax.Heads;

/** Keeps the few likely heads of each word, by the first-order model's marginals. */
enum Pruning {
  /** Keeps about three heads a word. */
  TIGHT(0.002),
  /** Keeps the most heads however unlikely, for a list that the likely ones cannot fill. */
  LOOSE(0);

  private static final int MAX_HEADS = 8;

  private final double minProbability;

  Pruning(double minProbability) {
    this.minProbability = minProbability;
  }

  /** Returns the log of the probability below which an arc is dropped. */
  double logThreshold() {
    return Math.log(minProbability);
  }

  /** Returns the likely arcs, and those of the best tree and of a projective tree near it. */
  CandidateArcs candidates(ArcScores scores, ArcMarginals marginals, Heads best) {
    Heads projective = Eisner.projectivize(best);
    double[] thresholds = new double[scores.size() + 1];
    for (int dependent = 1; dependent <= scores.size(); dependent++) {
      thresholds[dependent] = threshold(marginals, dependent);
    }
    return new CandidateArcs(
        scores.size(),
        (head, dependent) ->
            marginals.get(head, dependent) > thresholds[dependent]
                || head == best.head(dependent)
                || (head == projective.head(dependent) && scores.allows(head, dependent)));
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

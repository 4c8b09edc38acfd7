package org.spinney.mst;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import org.spinney.graph.ArcMarginals;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.Eisner;
import org.spinney.syntax.Heads;

/** Keeps the few likely heads of each word, by the first-order model's marginals. */
final class Pruning {
  private static final int MAX_HEADS = 8;
  private static final double MIN_PROBABILITY = 0.002;

  private Pruning() {}

  /** Returns the likely arcs, and those of the best tree and of a projective tree near it. */
  static CandidateArcs candidates(ArcScores scores, ArcMarginals marginals, Heads best) {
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

  private static double threshold(ArcMarginals marginals, int dependent) {
    DoubleList likely = new DoubleArrayList();
    for (int head = 0; head <= marginals.size(); head++) {
      if (marginals.get(head, dependent) > MIN_PROBABILITY) {
        likely.add(marginals.get(head, dependent));
      }
    }
    if (likely.size() <= MAX_HEADS) {
      return MIN_PROBABILITY;
    }
    likely.sort(null);
    return likely.getDouble(likely.size() - MAX_HEADS - 1);
  }
}

package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.spinney.graph.Eisner;
import org.spinney.graph.Forest;
import org.spinney.learn.Features;
import org.spinney.learn.Weights;

/**
 * The factors of every part of a chart. All are made before any is scored, so that the reads of the
 * weight table follow each other closely and the processor overlaps their cache misses.
 */
final class ChartFactors {
  private final Features features;

  /** The factors of each part in turn. The chart's first part has none but the empty one. */
  private final IntArrayList byPart = new IntArrayList(new int[Factors.PER_PART]);

  ChartFactors(Eisner chart, Factors factors) {
    features = factors.features();
    chart.score(factors.collector(byPart));
  }

  /** Returns the score of each of the chart's parts. */
  double[] scores(Weights weights) {
    double[] factorScores = features.scores(weights);
    double[] scores = new double[byPart.size() / Factors.PER_PART];
    for (int i = 0; i < byPart.size(); i++) {
      scores[i / Factors.PER_PART] += factorScores[byPart.getInt(i)];
    }
    return scores;
  }

  /** Adds a multiple of each factor's expected count to its amount. */
  void addExpected(Forest.Posterior posterior, double multiple, double[] amounts) {
    for (int i = Factors.PER_PART; i < byPart.size(); i++) {
      amounts[byPart.getInt(i)] += multiple * posterior.count(i / Factors.PER_PART);
    }
  }
}

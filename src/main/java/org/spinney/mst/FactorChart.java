package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.ChartSearch;
import org.spinney.graph.Eisner;
import org.spinney.graph.Forest;
import org.spinney.graph.HillClimbing;
import org.spinney.graph.PartScorer;
import org.spinney.graph.RootRule;
import org.spinney.graph.Search;
import org.spinney.graph.SpanningTreeSearch;
import org.spinney.mst.features.HashedSentence;
import org.spinney.syntax.Heads;

/**
 * The trees of a sentence that survive pruning, as sums of factors. All factors are made before any
 * is scored, so that the reads of a weight table follow each other closely and their cache misses
 * overlap.
 */
public final class FactorChart {
  private final Eisner chart;
  private final Factors factors;
  private final RootRule rule;

  /** The factors of each part in turn. The chart's first part has none but the empty one. */
  private final IntArrayList byPart = new IntArrayList(new int[Factors.PER_PART]);

  FactorChart(Eisner chart, Factors factors, RootRule rule) {
    this.chart = chart;
    this.factors = factors;
    this.rule = rule;
    chart.score(factors.collector(byPart));
  }

  static FactorChart of(
      HashedSentence hashed, Guide guide, RootRule rule, FactorTemplates templates) {
    Eisner chart = Eisner.of(guide.arcs(), rule, templates.order() == Order.GRANDPARENTS);
    return new FactorChart(
        Objects.requireNonNull(chart), new Factors(hashed, guide, templates), rule);
  }

  public Factors factors() {
    return factors;
  }

  /** Returns the factors of a tree whose arcs are all candidates. */
  public IntList factorsOf(Heads tree) {
    IntArrayList all = new IntArrayList();
    factors.collector(all).score(tree);
    return all;
  }

  /** Returns the projective tree that scores highest. */
  public Heads best(IntToDoubleFunction factorScore) {
    return chart.kBest(scores(factorScore), 1).best();
  }

  /** Returns a tree itself, or the nearest to it if pruning has removed one of its arcs. */
  public Heads nearest(Heads gold) {
    boolean reachable =
        factors.arcs().contains(gold) && (rule == RootRule.MULTIPLE || gold.rootCount() == 1);
    return reachable
        ? gold
        : chart
            .kBest(
                chart.score(
                    (grandparent, head, sibling, dependent) ->
                        dependent > 0 && gold.head(dependent) != head ? -1 : 0),
                1)
            .best();
  }

  Eisner chart() {
    return chart;
  }

  HillClimbing climbing(PartScorer scorer) {
    return new HillClimbing(factors.arcs(), rule, scorer);
  }

  /** Returns the score of each of the chart's parts. */
  double[] scores(IntToDoubleFunction factorScore) {
    double[] factorScores = new double[factors.count()];
    Arrays.setAll(factorScores, factorScore);
    double[] scores = new double[byPart.size() / Factors.PER_PART];
    for (int i = 0; i < byPart.size(); i++) {
      scores[i / Factors.PER_PART] += factorScores[byPart.getInt(i)];
    }
    return scores;
  }

  /**
   * Returns the search under some scores. It is exact, except for crossing arcs in the second
   * order.
   */
  Search search(IntToDoubleFunction score, boolean projective) {
    if (projective || factors.order() != Order.ARCS) {
      return new ChartSearch(
          chart, scores(score), projective ? null : climbing(factors.scorer(score)));
    }
    CandidateArcs arcs = factors.arcs();
    ArcScores scores = new ArcScores(arcs.size());
    for (int arc = 0; arc < arcs.count(); arc++) {
      scores.set(
          arcs.head(arc),
          arcs.dependent(arc),
          score.applyAsDouble(factors.ofArc(arcs.head(arc), arcs.dependent(arc))));
    }
    return new SpanningTreeSearch(scores, rule);
  }

  /** Adds a multiple of each factor's expected count to its amount. */
  void addExpected(Forest.Posterior posterior, double multiple, double[] amounts) {
    for (int i = Factors.PER_PART; i < byPart.size(); i++) {
      amounts[byPart.getInt(i)] += multiple * posterior.count(i / Factors.PER_PART);
    }
  }
}

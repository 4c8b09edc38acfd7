package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spinney.graph.Eisner;
import org.spinney.graph.Forest;
import org.spinney.graph.PartScorer;
import org.spinney.learn.Alternatives;
import org.spinney.learn.Combinations;
import org.spinney.learn.Features;
import org.spinney.learn.Scores;
import org.spinney.learn.SearchSpace;
import org.spinney.learn.SparseVector;
import org.spinney.learn.Weights;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/** The trees of one sentence that survive pruning, as a training example. Loss is wrong heads. */
final class TreeSpace implements SearchSpace {
  private final Heads gold;
  private final FactorChart factors;
  private final Eisner chart;
  private final double[] chartLosses;
  private final Heads target;

  TreeSpace(Heads gold, FactorChart factors) {
    this.gold = gold;
    this.factors = factors;
    chart = factors.chart();
    chartLosses = chart.score((grandparent, head, sibling, dependent) -> loss(head, dependent));
    target = factors.nearest(gold);
  }

  private Features features() {
    return factors.factors().features();
  }

  private double loss(int head, int dependent) {
    return dependent > 0 && gold.head(dependent) != head ? 1 : 0;
  }

  private double loss(Heads tree) {
    return tree.size() - tree.sharedWith(gold);
  }

  private double[] chartScores(Weights weights, double margin) {
    double[] scores = factors.scores(factor -> features().score(factor, weights));
    Arrays.setAll(scores, part -> scores[part] + margin * chartLosses[part]);
    return scores;
  }

  private PartScorer scorer(Weights weights, double margin) {
    PartScorer model = factors.factors().scorer(factor -> features().score(factor, weights));
    return (grandparent, head, sibling, dependent) ->
        model.score(grandparent, head, sibling, dependent) + margin * loss(head, dependent);
  }

  @Override
  public Alternatives shortlist(Weights weights, int k) {
    Set<Heads> trees = new LinkedHashSet<>(List.of(target));
    KBest<Heads> best = chart.kBest(chartScores(weights, 1), k);
    trees.addAll(best.trees());
    trees.add(factors.climbing(scorer(weights, 1)).climb(best.best()).tree());
    return new Combinations(
        features(),
        trees.stream().map(factors::factorsOf).toList(),
        trees.stream().mapToDouble(this::loss).toArray());
  }

  /**
   * The distribution is over the chart's trees, and over two more where their arcs cross: the
   * target, and the tree that hill climbing would choose.
   */
  @Override
  public void addGradient(Weights weights, double margin, SparseVector sum) {
    double[] partScores = chartScores(weights, margin);
    Forest.Posterior posterior = chart.posterior(partScores);
    PartScorer scorer = scorer(weights, margin);
    Heads climbed = factors.climbing(scorer).climb(chart.kBest(partScores, 1).best()).tree();
    List<Heads> crossing =
        Stream.of(target, climbed).distinct().filter(tree -> !tree.isProjective()).toList();
    double[] shares =
        Scores.softmax(
            DoubleStream.concat(
                    crossing.stream().mapToDouble(scorer::score),
                    DoubleStream.of(posterior.logPartition()))
                .toArray());
    IntList wanted = factors.factorsOf(target);
    double[] amounts = new double[features().parts()];
    wanted.forEach(factor -> amounts[factor]++);
    for (int i = 0; i < crossing.size(); i++) {
      double share = shares[i];
      factors.factorsOf(crossing.get(i)).forEach(factor -> amounts[factor] -= share);
    }
    factors.addExpected(posterior, -shares[crossing.size()], amounts);
    features().addTo(sum, amounts);
  }
}

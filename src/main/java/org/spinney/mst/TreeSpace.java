package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.Eisner;
import org.spinney.graph.Forest;
import org.spinney.graph.HillClimbing;
import org.spinney.graph.PartScorer;
import org.spinney.graph.RootRule;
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
  private final CandidateArcs arcs;
  private final RootRule rule;
  private final Eisner chart;
  private final Factors factors;
  private final ChartFactors chartFactors;
  private final double[] chartLosses;

  /** The gold tree, or the nearest to it if pruning has removed one of its arcs. */
  private final Heads target;

  TreeSpace(Heads gold, Atoms atoms, Guide guide, RootRule rule, boolean grandparents) {
    this.gold = gold;
    this.arcs = guide.arcs();
    this.rule = rule;
    chart = Objects.requireNonNull(Eisner.of(arcs, rule, grandparents));
    factors = new Factors(atoms, guide, grandparents);
    chartFactors = new ChartFactors(chart, factors);
    chartLosses = chart.score((grandparent, head, sibling, dependent) -> loss(head, dependent));
    boolean reachable = arcs.contains(gold) && (rule == RootRule.MULTIPLE || gold.rootCount() == 1);
    target = reachable ? gold : chart.kBest(Scores.scaled(chartLosses, -1), 1).best();
  }

  private Features features() {
    return factors.features();
  }

  private double loss(int head, int dependent) {
    return dependent > 0 && gold.head(dependent) != head ? 1 : 0;
  }

  private double loss(Heads tree) {
    return tree.size() - tree.sharedWith(gold);
  }

  private IntList factorsOf(Heads tree) {
    IntArrayList all = new IntArrayList();
    factors.collector(all).score(tree);
    return all;
  }

  private double[] chartScores(Weights weights, double margin) {
    double[] scores = chartFactors.scores(weights);
    Arrays.setAll(scores, part -> scores[part] + margin * chartLosses[part]);
    return scores;
  }

  private PartScorer scorer(Weights weights, double margin) {
    PartScorer model = factors.scorer(weights, 1);
    return (grandparent, head, sibling, dependent) ->
        model.score(grandparent, head, sibling, dependent) + margin * loss(head, dependent);
  }

  @Override
  public Alternatives shortlist(Weights weights, int k) {
    Set<Heads> trees = new LinkedHashSet<>(List.of(target));
    KBest<Heads> best = chart.kBest(chartScores(weights, 1), k);
    trees.addAll(best.trees());
    trees.add(new HillClimbing(arcs, rule, scorer(weights, 1)).climb(best.best()).tree());
    return new Combinations(
        features(),
        trees.stream().map(this::factorsOf).toList(),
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
    Heads climbed =
        new HillClimbing(arcs, rule, scorer).climb(chart.kBest(partScores, 1).best()).tree();
    List<Heads> crossing =
        Stream.of(target, climbed).distinct().filter(tree -> !tree.isProjective()).toList();
    double[] shares =
        Scores.softmax(
            DoubleStream.concat(
                    crossing.stream().mapToDouble(scorer::score),
                    DoubleStream.of(posterior.logPartition()))
                .toArray());
    IntList wanted = factorsOf(target);
    double[] amounts = new double[features().parts()];
    wanted.forEach(factor -> amounts[factor]++);
    for (int i = 0; i < crossing.size(); i++) {
      double share = shares[i];
      factorsOf(crossing.get(i)).forEach(factor -> amounts[factor] -= share);
    }
    chartFactors.addExpected(posterior, -shares[crossing.size()], amounts);
    features().addTo(sum, amounts);
  }
}

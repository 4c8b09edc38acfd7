package org.spinney.mst.members;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spinney.learn.Alternatives;
import org.spinney.learn.Hash;
import org.spinney.learn.SparseVector;
import org.spinney.learn.Weights;
import org.spinney.mst.FactorChart;
import org.spinney.mst.Factors;
import org.spinney.syntax.Heads;

/**
 * The trees of one dev sentence, which can be scored under any weights of the members. MIRA learns
 * the weights from these.
 */
final class WeightedChart {
  private final Weighting weighting;
  private final Ensemble ensemble;
  private final FactorChart chart;
  private final Factors factors;

  /** The factors of the arcs of each member's own best tree. */
  private final List<IntSet> predicted = new ArrayList<>();

  WeightedChart(Weighting weighting, Ensemble ensemble, FactorChart chart) {
    this.weighting = weighting;
    this.ensemble = ensemble;
    this.chart = chart;
    factors = chart.factors();
    for (int i = 0; weighting.method() == Weighting.Method.INDICATOR && i < ensemble.size(); i++) {
      int member = i;
      Heads own = chart.best(factor -> ensemble.partialScore(member, factors, factor));
      predicted.add(
          IntOpenHashSet.toSet(
              IntStream.rangeClosed(1, own.size())
                  .map(word -> factors.ofArc(own.head(word), word))));
    }
  }

  /** Returns what a member's weight multiplies in a factor. */
  private double value(int member, int factor) {
    if (predicted.isEmpty()) {
      return ensemble.partialScore(member, factors, factor);
    }
    return predicted.get(member).contains(factor) ? 1 : 0;
  }

  private double score(int factor, Weights offsets) {
    int category = weighting.categories().of(factors, factor);
    double sum = 0;
    for (int member = 0; member < ensemble.size(); member++) {
      sum += MemberWeights.weight(offsets, ensemble.name(member), category) * value(member, factor);
    }
    return sum;
  }

  /** Returns the right tree and the best under the present weights, for one step of algorithm 5. */
  Alternatives rivals(Heads gold, Weights present) {
    List<Heads> trees = List.of(chart.nearest(gold), chart.best(factor -> score(factor, present)));
    List<IntList> parts = trees.stream().map(chart::factorsOf).toList();
    return new Alternatives() {
      @Override
      public double[] losses() {
        return trees.stream().mapToDouble(tree -> tree.size() - tree.sharedWith(gold)).toArray();
      }

      @Override
      public double[] scores(Weights offsets) {
        return parts.stream()
            .mapToDouble(own -> own.intStream().mapToDouble(factor -> score(factor, offsets)).sum())
            .toArray();
      }

      @Override
      public void addFeatures(double[] amounts, SparseVector sum) {
        double[] byFactor = new double[factors.count()];
        for (int tree = 0; tree < amounts.length; tree++) {
          double amount = amounts[tree];
          parts.get(tree).forEach(factor -> byFactor[factor] += amount);
        }
        addValues(byFactor, sum);
      }
    };
  }

  private void addValues(double[] amounts, SparseVector sum) {
    for (int factor = 0; factor < amounts.length; factor++) {
      if (amounts[factor] != 0 && weighting.updates(factors.dependent(factor))) {
        int category = weighting.categories().of(factors, factor);
        for (int member = 0; member < ensemble.size(); member++) {
          sum.add(
              Hash.of(ensemble.name(member), category),
              (float) (amounts[factor] * value(member, factor)));
        }
      }
    }
  }
}

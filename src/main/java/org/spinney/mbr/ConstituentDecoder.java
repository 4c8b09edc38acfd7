package org.spinney.mbr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.spinney.eval.BracketIndex;
import org.spinney.eval.BracketLoss;
import org.spinney.learn.Scores;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Loss;

/**
 * Minimum Bayes risk for the F1 of brackets ("Bayes Risk Minimization", section 3). For a fixed
 * number m of brackets, expected F1 is a sum of bracket weights; {@link BracketSearch} finds the
 * best m that do not cross, and this tries each m in the range of the paper's equation 4.
 *
 * <p>The m heaviest brackets, crossing or not, bound what m can reach. So the sizes are tried from
 * the highest bound down, and most are never searched.
 */
public enum ConstituentDecoder implements Decoder<ConstituentTree> {
  INSTANCE;

  /** The weight of each bracket in a tree of so many, and the most that they can add up to. */
  private record Size(int brackets, double[] weights, double bound) {}

  @Override
  public Loss<ConstituentTree> loss() {
    return BracketLoss.INSTANCE;
  }

  @Override
  public ConstituentTree predict(List<ConstituentTree> trees, double[] probabilities) {
    BracketIndex index = new BracketIndex(trees);
    List<Size> sizes =
        sizes(index, probabilities)
            .mapToObj(size -> size(size, index, probabilities))
            .sorted(Comparator.comparingDouble(size -> -size.bound()))
            .toList();
    // A tree without brackets matches only those that have none.
    double best =
        IntStream.range(0, trees.size())
            .filter(tree -> index.of(tree).length == 0)
            .mapToDouble(tree -> probabilities[tree] / 2)
            .sum();
    IntList chosen = IntList.of();
    for (int i = 0; i < sizes.size() && sizes.get(i).bound() > best; i++) {
      Size size = sizes.get(i);
      IntList found = BracketSearch.best(index, size.weights(), size.brackets());
      double gain = found.intStream().mapToDouble(bracket -> size.weights()[bracket]).sum();
      if (gain > best) {
        best = gain;
        chosen = found;
      }
    }
    return ConstituentTree.of(
        trees.get(Scores.argMax(probabilities)).tags(), inOrder(chosen, index, probabilities));
  }

  /** Returns the range of equation 4, within the number of brackets that the list has. */
  private static IntStream sizes(BracketIndex index, double[] probabilities) {
    IntSummaryStatistics lengths =
        IntStream.range(0, probabilities.length)
            .map(tree -> index.of(tree).length)
            .summaryStatistics();
    double beta = probabilities[Scores.argMax(probabilities)];
    double ratio = beta / (2 - beta);
    return IntStream.rangeClosed(
        Math.max(1, (int) Math.ceil(ratio * lengths.getMin() - MIN_GAIN)),
        (int) Math.min(index.size(), lengths.getMax() / ratio + MIN_GAIN));
  }

  private static Size size(int brackets, BracketIndex index, double[] probabilities) {
    double[] weights = new double[index.size()];
    for (int tree = 0; tree < probabilities.length; tree++) {
      double weight = probabilities[tree] / (index.of(tree).length + brackets);
      for (int bracket : index.of(tree)) {
        weights[bracket] += weight;
      }
    }
    double[] sorted = weights.clone();
    Arrays.sort(sorted);
    return new Size(
        brackets, weights, Arrays.stream(sorted, sorted.length - brackets, sorted.length).sum());
  }

  /**
   * Puts outer brackets first. In a unary chain, the outer is the one that the list mostly puts
   * there.
   */
  private static List<Bracket> inOrder(IntList chosen, BracketIndex index, double[] probabilities) {
    IntList order = new IntArrayList(chosen);
    order.sort((int a, int b) -> compareSpans(index.bracket(a), index.bracket(b)));
    for (int i = 1; i < order.size(); i++) {
      int bracket = order.removeInt(i);
      int place = i;
      for (int j = i - 1;
          j >= 0 && compareSpans(index.bracket(order.getInt(j)), index.bracket(bracket)) == 0;
          j--) {
        place = lead(bracket, order.getInt(j), index, probabilities) > 0 ? j : place;
      }
      order.add(place, bracket);
    }
    return order.intStream().mapToObj(index::bracket).toList();
  }

  private static int compareSpans(Bracket a, Bracket b) {
    return a.begin() != b.begin()
        ? Integer.compare(a.begin(), b.begin())
        : Integer.compare(b.end(), a.end());
  }

  /** Returns the probability that one bracket is above another, less that of the reverse. */
  private static double lead(int upper, int lower, BracketIndex index, double[] probabilities) {
    double lead = 0;
    for (int tree = 0; tree < probabilities.length; tree++) {
      IntList brackets = IntList.of(index.of(tree));
      if (brackets.contains(upper) && brackets.contains(lower)) {
        lead +=
            probabilities[tree] * Integer.signum(brackets.indexOf(lower) - brackets.indexOf(upper));
      }
    }
    return lead;
  }
}

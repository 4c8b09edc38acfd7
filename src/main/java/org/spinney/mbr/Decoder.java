package org.spinney.mbr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.spinney.eval.Forecast;
import org.spinney.syntax.Loss;

/** Minimum Bayes risk decoding for one kind of tree and one loss. */
public interface Decoder<T> {
  /** A predicted tree must be better than the list's best by more than rounding. */
  double MIN_GAIN = 1e-9;

  Loss<T> loss();

  /** Returns the tree of least expected loss among all, whether or not it is in the list. */
  T predict(List<T> trees, double[] probabilities);

  /** Returns what gives, for a tree that has heads, the share of the list that agrees with each. */
  default Function<T, double[]> headShares(Decision<T> decision) {
    return tree -> new double[0];
  }

  /** Returns those shares for the chosen tree, each with whether the head is right. */
  default List<Forecast> forecasts(Decision<T> decision, T gold) {
    return List.of();
  }

  /**
   * Works out the risk of each candidate, and in predict mode adds a better tree if there is one.
   */
  default Decision<T> decide(List<T> trees, double[] probabilities, Mode mode) {
    if (mode == Mode.RERANK || trees.size() == 1) {
      return new Decision<>(trees, probabilities, loss().risks(trees, probabilities));
    }
    List<T> extended = new ArrayList<>(trees);
    extended.add(predict(trees, probabilities));
    double[] padded = Arrays.copyOf(probabilities, extended.size());
    double[] risks = loss().risks(extended, padded);
    double[] listed = Arrays.copyOf(risks, trees.size());
    boolean better = Arrays.stream(listed).allMatch(risk -> risks[trees.size()] < risk - MIN_GAIN);
    return better
        ? new Decision<>(extended, padded, risks)
        : new Decision<>(trees, probabilities, listed);
  }
}

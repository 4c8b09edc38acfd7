package org.spinney.mbr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.List;
import org.spinney.syntax.Loss;
/** Minimum Bayes risk decoding for one kind of tree and one loss. */
public interface Decoder<T> {
  /** A predicted tree must be better than the list's best by more than rounding. */
  double MIN_GAIN = 1e-9;

  Loss<T> loss();

  /** Returns the tree of least expected loss among all, whether or not it is in the list. */
  T predict(List<T> trees, double[] probabilities);

  /** Returns what gives, for any tree, the share of the list that agrees with each word's head. */
  Function<T, double[]> headShares(Decision<T> decision);

  /** Tells whether two trees give a word the same head. */
  boolean agree(T first, T second, int word);

  /** Works out the risk of each candidate, and in predict mode adds a better tree if there is one. */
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
    return better ? new Decision<>(extended, padded, risks) : new Decision<>(trees, probabilities, listed);
  }
}

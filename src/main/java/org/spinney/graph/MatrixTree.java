package org.spinney.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/**
 * Arc marginals over all trees, with crossing arcs, by the matrix-tree theorem (Koo et al. 2007),
 * in O(n³).
 *
 * <p>Inverting the Laplacian loses every digit when words prefer each other strongly, as they do in
 * a long sentence. So its determinant is computed as Grassmann, Taksar and Heyman do: words are
 * eliminated one by one, and each pivot is a sum of arc weights, never a difference. The marginals
 * are the gradient of its logarithm, found by going through the eliminations backwards.
 */
public final class MatrixTree {
  /** No allowed arc is rounded to nothing, so a tree that exists keeps a weight. */
  private static final double MIN_LOG_WEIGHT = -200;

  private final int size;

  /** Under the single-root rule the root's arcs count towards the last pivot alone. */
  private final int firstPivotHead;

  /** The word at each index. The words are eliminated from the last index down. */
  private final int[] words;

  /** By dependent's index and head's index, as is the gradient. */
  private final double[][] weights;

  private final double[][] gradient;
  private final double[] pivots;

  private MatrixTree(double[][] arcWeights, RootRule rule) {
    size = arcWeights.length - 1;
    firstPivotHead = rule == RootRule.SINGLE ? 1 : 0;
    words = IntStream.rangeClosed(0, size).toArray();
    weights = Arrays.stream(arcWeights).map(double[]::clone).toArray(double[][]::new);
    gradient = new double[size + 1][size + 1];
    pivots = new double[size + 1];
  }

  /**
   * Returns the probability of each arc, when a tree's is proportional to the exponential of its
   * score times {@code scale}.
   *
   * @throws IllegalArgumentException if the allowed arcs make no tree
   */
  public static ArcMarginals marginals(ArcScores scores, RootRule rule, double scale) {
    double[][] arcWeights = arcWeights(scores, scale);
    MatrixTree laplacian = new MatrixTree(arcWeights, rule);
    for (int index = scores.size(); index >= 1; index--) {
      laplacian.eliminate(index);
    }
    for (int index = 1; index <= scores.size(); index++) {
      laplacian.differentiate(index);
    }
    ArcMarginals marginals = new ArcMarginals(scores.size());
    for (int i = 1; i <= scores.size(); i++) {
      for (int j = 0; j <= scores.size(); j++) {
        int dependent = laplacian.words[i];
        int head = laplacian.words[j];
        marginals.add(
            head, dependent, Math.max(0, laplacian.gradient[i][j] * arcWeights[dependent][head]));
      }
    }
    return marginals;
  }

  private static double[][] arcWeights(ArcScores scores, double scale) {
    double[][] weights = new double[scores.size() + 1][scores.size() + 1];
    for (int dependent = 1; dependent <= scores.size(); dependent++) {
      float max = ArcScores.FORBIDDEN;
      for (int head = 0; head <= scores.size(); head++) {
        max = head == dependent ? max : Math.max(max, scores.get(head, dependent));
      }
      for (int head = 0; head <= scores.size(); head++) {
        if (head != dependent && scores.allows(head, dependent)) {
          weights[dependent][head] =
              Math.exp(
                  Math.max(MIN_LOG_WEIGHT, scale * ((double) scores.get(head, dependent) - max)));
        }
      }
    }
    return weights;
  }

  /** Removes the word at an index, and reroutes the arcs from it to its own heads. */
  private void eliminate(int last) {
    choosePivot(last);
    double[] into = weights[last];
    for (int dependent = 1; dependent < last; dependent++) {
      double[] row = weights[dependent];
      double share = row[last] / pivots[last];
      for (int head = 0; head < last; head++) {
        row[head] += share * into[head];
      }
      row[dependent] = 0;
    }
  }

  /** A word that can only be the root, or nearly so, has to wait until it is the last. */
  private void choosePivot(int last) {
    int chosen = last;
    pivots[last] = pivot(last, last);
    for (int other = last - 1; other >= 1 && pivots[last] < weights[chosen][0]; other--) {
      double pivot = pivot(other, last);
      if (pivot * weights[chosen][0] > pivots[last] * weights[other][0]) {
        pivots[last] = pivot;
        chosen = other;
      }
    }
    if (pivots[last] == 0) {
      throw new IllegalArgumentException("the allowed arcs make no tree");
    }
    swap(chosen, last);
  }

  private double pivot(int dependent, int last) {
    double sum = 0;
    for (int head = firstPivotHead(last); head <= last; head++) {
      sum += weights[dependent][head];
    }
    return sum;
  }

  private int firstPivotHead(int last) {
    return last == 1 ? 0 : firstPivotHead;
  }

  private void swap(int a, int b) {
    if (a != b) {
      IntArrays.swap(words, a, b);
      Collections.swap(Arrays.asList(weights), a, b);
      for (double[] row : weights) {
        DoubleArrays.swap(row, a, b);
      }
    }
  }

  /** Extends the gradient to the arcs into and out of the word at an index. */
  private void differentiate(int last) {
    double[] into = weights[last];
    double[] slopes = gradient[last];
    double expectedDependents = 0;
    for (int dependent = 1; dependent < last; dependent++) {
      double[] row = gradient[dependent];
      double share = weights[dependent][last] / pivots[last];
      double slope = 0;
      for (int head = 0; head < last; head++) {
        slope += row[head] * into[head];
        slopes[head] += row[head] * share;
      }
      row[last] = slope / pivots[last];
      expectedDependents += slope * share;
    }
    for (int head = firstPivotHead(last); head < last; head++) {
      slopes[head] += (1 - expectedDependents) / pivots[last];
    }
  }
}

package org.spinney.rerank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Alternatives;
import org.spinney.learn.Hash;
import org.spinney.learn.SparseVector;
import org.spinney.learn.Weights;

/**
 * The vectors of a list's candidates: one real value each, such as the parser's score, followed by
 * their features or a mixture of them.
 *
 * @param mixture for each candidate, how much of each candidate's features it has; null if its own
 */
record Vectors(
    double[] values, Alternatives features, double @Nullable [][] mixture, double[] memory)
    implements Alternatives {
  private static final int[] VALUE_FEATURE = {Hash.of("the first component")};

  /**
   * One weight must hold its own against hundreds, and it learns faster if its feature is larger.
   */
  private static final double VALUE_SCALE = 6;

  @Override
  public double[] losses() {
    return features.losses();
  }

  @Override
  public double[] scores(Weights weights) {
    double[] own = features.scores(weights);
    double valueWeight = VALUE_SCALE * weights.sum(VALUE_FEATURE, 0, 1);
    double[] scores = new double[own.length];
    Arrays.setAll(
        scores, i -> valueWeight * values[i] + (mixture == null ? own[i] : dot(mixture[i], own)));
    return scores;
  }

  @Override
  public void addFeatures(double[] amounts, SparseVector sum) {
    sum.add(VALUE_FEATURE[0], (float) (VALUE_SCALE * dot(amounts, values)));
    double[] mixed = mixture == null ? amounts : new double[amounts.length];
    for (int i = 0; mixture != null && i < amounts.length; i++) {
      for (int j = 0; j < amounts.length; j++) {
        mixed[j] += amounts[i] * mixture[i][j];
      }
    }
    features.addFeatures(mixed, sum);
  }

  private static double dot(double[] a, double[] b) {
    double product = 0;
    for (int i = 0; i < a.length; i++) {
      product += a[i] * b[i];
    }
    return product;
  }
}

package org.spinney.learn;

import java.util.Arrays;

/** Alternatives that are one part each, of which one is right. */
public record Choice(Features features, int correct) implements Alternatives {

  static double[] zeroOneLosses(int size, int correct) {
    double[] losses = new double[size];
    Arrays.fill(losses, 1);
    losses[correct] = 0;
    return losses;
  }

  @Override
  public double[] losses() {
    return zeroOneLosses(features.parts(), correct);
  }

  @Override
  public double[] scores(Weights weights) {
    return features.scores(weights);
  }

  @Override
  public void addFeatures(double[] amounts, SparseVector sum) {
    features.addTo(sum, amounts);
  }
}

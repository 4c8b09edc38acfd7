package org.spinney.learn;

/**
 * One training example: a few alternatives, each with a feature vector and a loss.
 *
 * <p>The vectors are never built one by one. A learner asks for their products with the weights, or
 * for a weighted sum of them, so that what alternatives share is handled once.
 */
public interface Alternatives {

  /** Returns the loss of choosing each alternative. The least marks the right ones. */
  double[] losses();

  /** Returns the score of each alternative. */
  double[] scores(Weights weights);

  /** Adds each alternative's feature vector to {@code sum}, in the amount given for it. */
  void addFeatures(double[] amounts, SparseVector sum);

  /**
   * Returns one number for each alternative that a learner may change, and finds again at its next
   * visit. They start at zero. An example that is made anew for each visit has no memory.
   */
  default double[] memory() {
    return new double[losses().length];
  }
}

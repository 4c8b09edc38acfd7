package org.spinney.learn;

/** One training example whose alternatives are too many to list, such as a sentence's trees. */
public interface SearchSpace {

  /** Returns the right structure, and the {@code k} that score highest with their loss added. */
  Alternatives shortlist(Weights weights, int k);

  /**
   * Adds the gradient of the right structure's log probability to a vector.
   *
   * @param margin how much each unit of loss is added to a structure's score
   */
  void addGradient(Weights weights, double margin, SparseVector sum);
}

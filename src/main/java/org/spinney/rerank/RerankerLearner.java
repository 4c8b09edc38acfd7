package org.spinney.rerank;

/** How a reranker's weights are learned. */
public enum RerankerLearner {
  /** Maximum entropy over each list (Hall 2007, section 4.3). */
  MAXENT,
  /** Shen's perceptron that splits the best candidates from the rest. */
  SPLITTING,
  /** Shen's perceptron for ordinal regression over all ranks. */
  ORDINAL,
  /** The voted perceptron, which alone gives votes. */
  VOTED_PERCEPTRON,
  /** A structural SVM with slack rescaling. */
  SVM
}

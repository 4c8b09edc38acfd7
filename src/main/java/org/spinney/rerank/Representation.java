package org.spinney.rerank;

import java.util.List;
import org.spinney.learn.Scores;
import org.spinney.learn.SharedParts;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** What vector a reranker gives a candidate. Each starts with a value from the parser's scores. */
public enum Representation {
  /** Features that were designed for the kind of tree. */
  FEATURES,
  /** The fragments that the Collins-Duffy tree kernel counts. */
  TREE_KERNEL,
  /** The log probability and its gradient. */
  FISHER,
  /** The log odds against the rest of the list, and their gradient. */
  TOP,
  /** The log of the expected loss, and its gradient. */
  LOSS,
  /** The log odds of the expected gain against the expected loss, and their gradient. */
  LOSS_LOGIT;

  /** A candidate that is further behind than this counts as so far behind. */
  private static final double MAX_LAG = 40;

  /** Tells whether this is one of the kernels that are derived from the parser's model. */
  public boolean needsGradient() {
    return this != FEATURES && this != TREE_KERNEL;
  }

  <T> Vectors vectors(
      TreeKind<T> kind, Sentence sentence, KBest<T> list, double[] losses, double[] memory) {
    List<T> trees = list.trees();
    SharedParts parts = new SharedParts();
    switch (this) {
      case FEATURES -> kind.describe(sentence, trees, parts);
      case TREE_KERNEL ->
          trees.forEach(tree -> TreeFragments.describe(kind.asRules(sentence, tree), parts));
      default -> kind.describeGradient(sentence, trees, parts);
    }
    double[] scores = Scores.lags(list.scores(), MAX_LAG);
    DataKernel.Weighting loss =
        (candidate, other) -> kind.loss().between(trees.get(other), trees.get(candidate));
    DataKernel kernel =
        switch (this) {
          case TOP -> DataKernel.top(scores);
          case LOSS -> DataKernel.loss(scores, loss);
          case LOSS_LOGIT -> DataKernel.lossLogit(scores, loss);
          default -> null;
        };
    return new Vectors(
        kernel == null ? scores : kernel.values(),
        parts.alternatives(losses),
        kernel == null ? null : kernel.mixture(),
        memory);
  }
}

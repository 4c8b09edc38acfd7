package org.spinney.rerank;

import org.spinney.format.Decimals;
import org.spinney.options.Choices;

/**
 * What reranker to train.
 *
 * @param passes how often the learner sees the lists
 * @param unevenMargins for Shen's perceptrons, whether margins are wider at the top of a list
 * @param updateEachPair for Shen's perceptrons, whether to run algorithm 6 instead of algorithm 7
 * @param lambda for Shen's perceptrons, the λ of the λ-trick, or 0 for none
 */
public record RerankerOptions(
    RerankerLearner learner,
    Representation representation,
    int passes,
    boolean unevenMargins,
    boolean updateEachPair,
    double lambda) {

  /** What is best on dev data. */
  public static final RerankerOptions DEFAULT =
      new RerankerOptions(RerankerLearner.MAXENT, Representation.FEATURES, 3, true, false, 0);

  public RerankerOptions {
    if (passes < 1 || !(lambda >= 0)) {
      throw new IllegalArgumentException("passes must be at least 1, and lambda at least 0");
    }
  }

  /** Returns these options with another representation. */
  public RerankerOptions with(Representation other) {
    return new RerankerOptions(learner, other, passes, unevenMargins, updateEachPair, lambda);
  }

  @Override
  public String toString() {
    String common =
        "learner=%s representation=%s passes=%d"
            .formatted(Choices.name(learner), Choices.name(representation), passes);
    boolean pairwise = learner == RerankerLearner.SPLITTING || learner == RerankerLearner.ORDINAL;
    return pairwise
        ? "%s unevenMargins=%b updateEachPair=%b lambda=%s"
            .formatted(common, unevenMargins, updateEachPair, Decimals.significant(lambda))
        : common;
  }
}

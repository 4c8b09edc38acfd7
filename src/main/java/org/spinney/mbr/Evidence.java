package org.spinney.mbr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.RerankerScores;

/**
 * What is known of a list's candidates, from which their probabilities are estimated.
 *
 * @param baseScores the parser's scores
 * @param reranking a reranker's scores and votes, or null if no reranker has seen the list
 */
public record Evidence(double[] baseScores, @Nullable RerankerScores reranking) {

  /** Tells whether there is what an estimator needs. */
  public boolean supports(Estimator estimator) {
    return estimator == Estimator.BASE
        || (reranking != null
            && (estimator != Estimator.VOTES || Arrays.stream(reranking.votes()).sum() > 0));
  }

  /** Returns the estimator that suits the last stage to see the list. */
  public Estimator defaultEstimator() {
    return reranking == null ? Estimator.BASE : Estimator.EXPONENTIAL;
  }
}

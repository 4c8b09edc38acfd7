package org.spinney.mbr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spinney.rerank.Verdict;

/**
 * What is known of a list's candidates, from which their probabilities are estimated.
 *
 * @param baseScores the parser's scores
 * @param verdict a reranker's scores and votes, or null if no reranker has seen the list
 */
public record Evidence(double[] baseScores, @Nullable Verdict verdict) {

  /** Tells whether there is what an estimator needs. */
  public boolean supports(Estimator estimator) {
    return estimator == Estimator.BASE
        || (verdict != null
            && (estimator != Estimator.VOTES || Arrays.stream(verdict.votes()).sum() > 0));
  }

  /** Returns the estimator that suits the last stage to see the list. */
  public Estimator usualEstimator() {
    return verdict == null ? Estimator.BASE : Estimator.EXPONENTIAL;
  }
}

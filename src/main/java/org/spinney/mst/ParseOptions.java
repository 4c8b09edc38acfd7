package org.spinney.mst;

import org.jspecify.annotations.Nullable;

/**
 * How to parse.
 *
 * @param k the most trees to return
 * @param maxSentenceLength a longer sentence is parsed in pieces, which are joined into one tree
 * @param confidence whether to work out the probability of each arc
 * @param bagging how to combine the bags of a model that has several
 * @param projective whether arcs must not cross, or null to do as training found best
 */
public record ParseOptions(
    int k,
    int maxSentenceLength,
    boolean confidence,
    Bagging bagging,
    @Nullable Boolean projective) {

  /** The most trees that may be asked for. */
  public static final int MAX_K = 10_000;

  /** The most words that may be parsed in one piece. */
  public static final int MAX_PIECE = 1000;

  /** One tree, pieces of 500 words, no confidence, and the geometric mean of bags. */
  public static final ParseOptions DEFAULT =
      new ParseOptions(1, 500, false, Bagging.GEOMETRIC, null);

  public ParseOptions {
    if (k < 1 || k > MAX_K) {
      throw new IllegalArgumentException("k must be from 1 to " + MAX_K + ", not " + k);
    }
    if (maxSentenceLength < 1 || maxSentenceLength > MAX_PIECE) {
      throw new IllegalArgumentException(
          "maxSentenceLength must be from 1 to " + MAX_PIECE + ", not " + maxSentenceLength);
    }
  }

  /** Returns these options with another number of trees. */
  public ParseOptions withK(int trees) {
    return new ParseOptions(trees, maxSentenceLength, confidence, bagging, projective);
  }

  /** Returns these options with arc probabilities switched on. */
  public ParseOptions withConfidence() {
    return new ParseOptions(k, maxSentenceLength, true, bagging, projective);
  }
}

package org.spinney.decode;

import org.jspecify.annotations.Nullable;
import org.spinney.options.Choices;
import org.spinney.syntax.KBest;

/**
 * How to parse.
 *
 * @param k the most trees to return
 * @param maxSentenceLength a longer sentence is parsed in pieces, which are joined into one tree
 * @param confidence whether to work out the probability of each arc
 * @param bagging how to combine the bags of a model that has several
 * @param projective whether arcs must not cross, or null to do as training found best
 * @param labelling whether labels count when a list is ranked, or null to leave it to the parser
 */
public record ParseOptions(
    int k,
    int maxSentenceLength,
    boolean confidence,
    Bagging bagging,
    @Nullable Boolean projective,
    @Nullable Labelling labelling) {

  /** The most words that may be parsed in one piece. */
  public static final int MAX_PIECE = 1000;

  /** One tree, pieces of 500 words, no confidence, and the geometric mean of bags. */
  public static final ParseOptions DEFAULT =
      new ParseOptions(1, 500, false, Bagging.GEOMETRIC, null, null);

  public ParseOptions {
    Choices.requireRange("k", k, KBest.MAX_K);
    Choices.requireRange("maxSentenceLength", maxSentenceLength, MAX_PIECE);
  }

  /** Returns these options for another length of list. */
  public ParseOptions withK(int trees) {
    return new ParseOptions(trees, maxSentenceLength, confidence, bagging, projective, labelling);
  }

  /** Returns these options with crossing arcs ruled out, or allowed. */
  public ParseOptions withProjective(boolean required) {
    return new ParseOptions(k, maxSentenceLength, confidence, bagging, required, labelling);
  }

  /** Returns these options with arc probabilities switched on. */
  public ParseOptions withConfidence() {
    return new ParseOptions(k, maxSentenceLength, true, bagging, projective, labelling);
  }

  /** Returns these options with another way of labelling. */
  public ParseOptions with(Labelling other) {
    return new ParseOptions(k, maxSentenceLength, confidence, bagging, projective, other);
  }

  /** Returns these options with a way of labelling, unless they have one. */
  public ParseOptions orElse(Labelling fallback) {
    return labelling == null ? with(fallback) : this;
  }
}

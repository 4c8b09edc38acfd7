package org.spinney.spinal;

import org.jspecify.annotations.Nullable;
import org.spinney.options.Choices;

/**
 * How to parse.
 *
 * @param k the most derivations to return
 * @param beamWidth the least number of hypotheses to keep, or null for that of Shen 2006
 * @param combineParses whether incremental derivations with the same dependencies take one place in
 *     the beam
 * @param tagHypotheses the most tags that the bidirectional parser tries for a word
 * @param maxSentenceLength a longer sentence is parsed in pieces, which each have a root
 */
public record SpinalOptions(
    int k,
    @Nullable Integer beamWidth,
    boolean combineParses,
    int tagHypotheses,
    int maxSentenceLength) {
  /** The most words in one piece, whose derived tree is then shallow enough to be read again. */
  public static final int MAX_PIECE = 120;

  /** The widest beam, and so the longest list. */
  public static final int MAX_BEAM = 500;

  /** One derivation, with the beam of Shen 2006 and the given tags. */
  public static final SpinalOptions DEFAULT = new SpinalOptions(1, null, true, 1, MAX_PIECE);

  public SpinalOptions {
    Choices.requireRange("k", k, MAX_BEAM);
    Choices.requireRange("beamWidth", beamWidth == null ? 1 : beamWidth, MAX_BEAM);
    Choices.requireRange("tagHypotheses", tagHypotheses, SpinalLexicon.MAX_TAGS);
    Choices.requireRange("maxSentenceLength", maxSentenceLength, MAX_PIECE);
  }

  int beam(Strategy strategy) {
    return Math.max(k, beamWidth == null ? strategy.defaultBeam() : beamWidth);
  }

  /** Returns these options for another length of list. */
  public SpinalOptions withK(int trees) {
    return new SpinalOptions(trees, beamWidth, combineParses, tagHypotheses, maxSentenceLength);
  }
}

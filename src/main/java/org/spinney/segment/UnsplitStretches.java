package org.spinney.segment;

import java.util.BitSet;
import java.util.List;
import org.spinney.learn.Stretches;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.SurfaceToken;

/**
 * Finds the parts of a treebank that leave multiword tokens whole, as one that comes from another
 * source may. They would teach a segmenter to leave them whole too.
 */
public final class UnsplitStretches {
  private static final int NEIGHBOURS = 200;

  /**
   * A stretch is judged only if the dev data leads one to expect so many multiword tokens in it.
   */
  private static final int MIN_EXPECTED = 50;

  /** It is unsplit if it has less than this share of them. */
  private static final double FEW = 0.02;

  private UnsplitStretches() {}

  /**
   * Returns the indexes of the training sentences that lie in such stretches. Without dev data
   * there are none.
   */
  public static BitSet find(SegmentedText train, SegmentedText dev) {
    double share =
        dev.sentences().stream()
            .flatMap(List::stream)
            .mapToInt(token -> token.isMultiword() ? 1 : 0)
            .average()
            .orElse(0);
    double[] expected =
        Stretches.sums(train.sentences(), NEIGHBOURS, tokens -> share * tokens.size());
    double[] found =
        Stretches.sums(
            train.sentences(),
            NEIGHBOURS,
            tokens -> tokens.stream().filter(SurfaceToken::isMultiword).count());
    BitSet unsplit = new BitSet();
    for (int i = 0; i < found.length; i++) {
      if (expected[i] >= MIN_EXPECTED && found[i] < FEW * expected[i]) {
        unsplit.set(Math.max(0, i - NEIGHBOURS), Math.min(found.length, i + NEIGHBOURS + 1));
      }
    }
    return unsplit.cardinality() == found.length ? new BitSet() : unsplit;
  }
}

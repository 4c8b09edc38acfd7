package org.spinney.learn;

/**
 * A table of weights, indexed by the low bits of a feature's hash.
 *
 * <p>In a choice among classes a feature has a row of weights, one for each column, which starts at
 * its hash and wraps around the end of the table.
 */
public sealed interface Weights permits FloatWeights, QuantizedWeights {

  /** Returns the weight of one feature. */
  default float get(int hash) {
    return sum(new int[] {hash}, 0, 1);
  }

  /** Returns the total weight of {@code hashes[from]} up to, but not including, {@code to}. */
  float sum(int[] hashes, int from, int to);

  /** Returns the column totals of the rows of the first {@code count} hashes. */
  float[] sumRows(int[] hashes, int count, int width);
}

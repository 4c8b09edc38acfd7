package org.spinney.cluster;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;

/**
 * What the HMM emits, numbered: the boundary, then a symbol for all unknown words, the words that
 * have a Brown cluster, and the endings of those that have none.
 *
 * @param numbers by the hash of a folded word or of an ending
 */
record HmmSymbols(Int2IntMap numbers) {
  static final int UNKNOWN = 1;

  static int ending(String word) {
    return Hash.of(UNKNOWN, Spelling.suffix(word, 2));
  }

  /** Returns the symbol of a folded word. */
  int of(String word) {
    return numbers.getOrDefault(Hash.of(word), numbers.getOrDefault(ending(word), UNKNOWN));
  }
}

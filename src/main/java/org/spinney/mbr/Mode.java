package org.spinney.mbr;

/** Which trees minimum Bayes risk decoding chooses among. */
public enum Mode {
  /** The candidates of the list. */
  RERANK,
  /** All trees of the sentence. */
  PREDICT
}

package org.spinney.format;

/** The two ten-column formats. */
public enum ConllDialect {
  /** CoNLL-U, the format of Universal Dependencies. */
  U,
  /**
   * CoNLL-X. It has no multiword tokens or empty nodes, and its last two columns are PHEAD and
   * PDEPREL. Files may leave those out, and HEAD and DEPREL with them.
   */
  X
}

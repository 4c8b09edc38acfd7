package org.spinney.spinal;

/**
 * How a word is linked to another. A coordination is built one conjunct at a time (section 4.4.1).
 */
public enum Step {
  ATTACH(0),
  ADJOIN(1),
  /** A later conjunct joins the first. */
  CONJOIN(2),
  /** A connective joins the conjunct after it. */
  CONNECT(3);

  private final int code;

  Step(int code) {
    this.code = code;
  }

  /** Returns the number that stands for this in features, and so in stored models. */
  int code() {
    return code;
  }
}

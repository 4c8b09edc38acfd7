package org.spinney.spinal;

/** The order in which a parser joins trees. */
public enum Strategy {
  /** From left to right, and two trees join at the first chance or never (section 3.2). */
  EAGER(10),
  /** From left to right, and the top two treelets may join at any time. */
  FLEX(10),
  /** Wherever the best operation is, and without spines (chapter 4). */
  BIDIRECTIONAL(5),
  /** As that, but hypotheses may differ in where they join trees next. */
  EASY_FIRST(10);

  private final int defaultBeam;

  Strategy(int defaultBeam) {
    this.defaultBeam = defaultBeam;
  }

  /** Tells whether it reads from left to right and finds spines. */
  boolean isIncremental() {
    return this == EAGER || this == FLEX;
  }

  /** Returns the beam width, which for his own strategies is that of Shen 2006. */
  public int defaultBeam() {
    return defaultBeam;
  }
}

package org.spinney.spinal;

/** The order in which a parser joins trees. */
public enum Strategy {
  /** From left to right, and two trees join at the first chance or never (section 3.2). */
  EAGER(10),
  /** From left to right, and the top two treelets may join at any time. */
  FLEX(10),
  /** Wherever the best operation is, and without spines (chapter 4). */
  BIDIRECTIONAL(5);

  private final int usualBeam;

  Strategy(int usualBeam) {
    this.usualBeam = usualBeam;
  }

  /** Returns the thesis's beam width. */
  public int usualBeam() {
    return usualBeam;
  }
}

package org.spinney.mst.features;

/** Which features a model gives an arc. */
public enum Templates {
  /**
   * Those of {@link ArcFeatures}. They are what is left of the full set when the features that gain
   * nothing are dropped.
   */
  LEAN,
  /**
   * The lean ones and those of {@link HistoryFeatures}, which see the heads that earlier words have
   * chosen. A first order finds a better tree with them, but a second order does worse after it.
   */
  INCREMENTAL,
  /** The lean ones and those of {@link FurtherArcFeatures}, for more than twice the work. */
  FULL;

  /** Tells whether these include {@link FurtherArcFeatures}. */
  public boolean hasFurtherArcs() {
    return this == FULL;
  }

  /** Tells whether these include {@link HistoryFeatures}. */
  public boolean hasHistory() {
    return this == INCREMENTAL;
  }

  /** Returns those of these templates that see one arc alone. */
  public Templates withoutHistory() {
    return hasHistory() ? LEAN : this;
  }
}

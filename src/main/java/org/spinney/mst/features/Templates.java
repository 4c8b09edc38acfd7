package org.spinney.mst.features;

import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * Which features a model gives an arc. A lean second order is pruned harder too. A model records
 * the name.
 */
public enum Templates implements Storable {
  /** Those of {@link ArcFeatures}, which are left when the idle ones are dropped one by one. */
  LEAN,
  /**
   * The lean ones and those of {@link HistoryFeatures}, for a first order that gives the words
   * their heads from left to right. Its best tree is better, but a second order does worse after
   * it.
   */
  INCREMENTAL,
  /** The lean ones and those of {@link FurtherArcFeatures}, for more than twice the work. */
  FULL;

  /** Reads the name, which a model of format version 1 lacks. */
  public static Templates read(ModelInput in) {
    return in.version() < 2 ? FULL : valueOf(in.readString());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(name());
  }
}

package org.spinney.mst;

import org.spinney.decode.Pruning;
import org.spinney.mst.features.Templates;
import org.spinney.store.ModelInput;

/** How a second-order model scores and searches. Its file records the name. */
public enum MemberDesign {
  /** What training makes. */
  LEAN(Templates.LEAN, Pruning.TIGHT, false),
  /** What a file of format version 1 has. Such a model must go on giving the lists that it gave. */
  FULL(Templates.FULL, Pruning.MODERATE, true);

  private final Templates templates;
  private final Pruning pruning;
  private final boolean rescoresUnlikelyTrees;

  MemberDesign(Templates templates, Pruning pruning, boolean rescoresUnlikelyTrees) {
    this.templates = templates;
    this.pruning = pruning;
    this.rescoresUnlikelyTrees = rescoresUnlikelyTrees;
  }

  Templates templates() {
    return templates;
  }

  /** Returns which arcs of the first order are left for the second to score. */
  Pruning pruning() {
    return pruning;
  }

  /**
   * Tells whether the second order also scores the unlikely trees that fill up a long list, which
   * takes long and gains nothing.
   */
  boolean rescoresUnlikelyTrees() {
    return rescoresUnlikelyTrees;
  }

  /**
   * Returns the design under which members of two designs parse together, which has all the
   * features that either needs.
   */
  public MemberDesign and(MemberDesign other) {
    return this == other ? this : FULL;
  }

  static MemberDesign read(ModelInput in) {
    return in.version() < 2 ? FULL : valueOf(in.readString());
  }
}

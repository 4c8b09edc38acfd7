package org.spinney.enhance;

import org.jspecify.annotations.Nullable;

/** Decides which proposed arcs join a graph: a classifier, or in training the treebank. */
interface Judge {
  /** Tells whether a rule is worth trying on an arc with some label. */
  boolean tries(Rule rule, String label);

  /** Tells whether a word may be a relative pronoun. */
  boolean mayRefer(BasicTree tree, int word);

  /** Returns the arc with its label, or null to turn it down. */
  @Nullable Link decide(Proposal proposal, Propagation graph);
}

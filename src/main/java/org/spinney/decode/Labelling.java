package org.spinney.decode;

/** Whether the labels of trees count when a k-best list is ranked. */
public enum Labelling {
  /** The trees are ranked by their heads, and each then gets its best labels. */
  AFTERWARDS,
  /** The same trees are ranked again, with the log probabilities of their labels added. */
  SCORED,
  /** As that, and the trees that differ from them in one label compete for places too. */
  ALTERNATIVES
}

package org.spinney.graph;

/** How many words may depend on the artificial root. */
public enum RootRule {
  /** Exactly one. */
  SINGLE,
  /** One or more. */
  MULTIPLE
}

package org.spinney.graph;

import org.jspecify.annotations.Nullable;

/**
 * One condition on trees, linked to those before it. A chain of them describes a part of the space
 * of all trees, and shares its tail with the parts that it was split from.
 */
record Constraint(Kind kind, int head, int dependent, @Nullable Constraint previous) {

  /** What a constraint says of its arc. */
  enum Kind {
    REQUIRED,
    FORBIDDEN,
    /** The arc is required, and is the only one from the root. */
    ONLY_ROOT
  }
}

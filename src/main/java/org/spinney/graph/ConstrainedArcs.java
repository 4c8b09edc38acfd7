package org.spinney.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A cursor for each word over its heads, best first, that skips what some constraints rule out. */
final class ConstrainedArcs {
  private final RankedArcs ranked;
  private final int stride;
  private final int[] required;
  private final boolean[] forbidden;
  private final int[] cursors;
  private int onlyRoot;
  private @Nullable Constraint constraints;

  ConstrainedArcs(RankedArcs ranked) {
    this.ranked = ranked;
    this.stride = ranked.size() + 1;
    this.required = new int[stride];
    this.forbidden = new boolean[stride * stride];
    this.cursors = new int[stride];
    Arrays.fill(required, RankedArcs.NONE);
  }

  /** Replaces the constraints in force. */
  void constrain(@Nullable Constraint chain) {
    apply(constraints, false);
    apply(chain, true);
    constraints = chain;
  }

  private void apply(@Nullable Constraint chain, boolean on) {
    for (Constraint link = chain; link != null; link = link.previous()) {
      if (link.kind() == Constraint.Kind.FORBIDDEN) {
        forbidden[link.dependent() * stride + link.head()] = on;
      } else {
        required[link.dependent()] = on ? link.head() : RankedArcs.NONE;
      }
      if (link.kind() == Constraint.Kind.ONLY_ROOT) {
        onlyRoot = on ? link.dependent() : 0;
      }
    }
  }

  /** Puts every cursor back on its word's best head. */
  void rewind() {
    Arrays.fill(cursors, 0);
  }

  /** Returns the head under a word's cursor, or {@link RankedArcs#NONE} past the last. */
  int peek(int dependent) {
    if (isRequired(dependent)) {
      return cursors[dependent] == 0 ? required[dependent] : RankedArcs.NONE;
    }
    while (true) {
      int head = ranked.head(dependent, cursors[dependent]);
      if (head == RankedArcs.NONE
          || !(forbidden[dependent * stride + head] || (head == 0 && onlyRoot != 0))) {
        return head;
      }
      cursors[dependent]++;
    }
  }

  /** Moves a word's cursor on, and returns the head there. */
  int advance(int dependent) {
    cursors[dependent]++;
    return peek(dependent);
  }

  boolean isRequired(int dependent) {
    return required[dependent] != RankedArcs.NONE;
  }

  double score(int head, int dependent) {
    return ranked.score(head, dependent);
  }
}

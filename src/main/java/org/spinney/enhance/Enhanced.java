package org.spinney.enhance;

import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;

/**
 * A sentence of a treebank, with its basic tree and its enhanced graph. The graph leaves out empty
 * nodes.
 */
public record Enhanced(Sentence sentence, DependencyTree tree, DependencyGraph graph) {
  /** Returns the label of the graph's first arc between two words, or null if it has none. */
  @Nullable String label(int head, int dependent) {
    for (Arc arc : graph.into(dependent).arcs()) {
      if (arc.head() == head) {
        return arc.label();
      }
    }
    return null;
  }
}

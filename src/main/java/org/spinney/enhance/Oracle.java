package org.spinney.enhance;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the arcs that a treebank has, and tells a listener of each proposal with its right label,
 * which is null if it is wrong.
 */
record Oracle(Enhanced gold, LabelParts parts, @Nullable Scope scope, Listener listener)
    implements Judge {
  private static final String REFERENCE = "ref";

  /** Hears of a proposal while the graph is as it was when that was made. */
  @FunctionalInterface
  interface Listener {
    void hear(Proposal proposal, Propagation graph, @Nullable String label);
  }

  List<Link> grow() {
    return Propagation.of(new BasicTree(gold.sentence(), gold.tree()), this);
  }

  /** Without a scope, it tries everything. */
  @Override
  public boolean tries(Rule rule, String label) {
    return scope == null || scope.tries(rule, label);
  }

  @Override
  public boolean mayRefer(BasicTree tree, int word) {
    return scope != null
        ? scope.mayRefer(tree, word)
        : gold.graph().into(word).arcs().stream().anyMatch(arc -> REFERENCE.equals(arc.label()));
  }

  @Override
  public @Nullable Link decide(Proposal proposal, Propagation graph) {
    String whole = gold.label(proposal.head(), proposal.dependent());
    boolean right = whole != null && (proposal.rule() != Rule.REFERENCE || whole.equals(REFERENCE));
    String label = whole != null && right ? parts.proper(whole) : null;
    listener.hear(proposal, graph, label);
    return label == null ? null : proposal.accepted(label, 1);
  }
}

package org.spinney.rerank;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.SharedParts;
import org.spinney.syntax.ConstituentTree;

/**
 * The feature space of the tree kernel of Collins and Duffy (2002): one feature for each connected
 * set of whole rules, weighted so that a shared fragment of s rules adds λ^s to the kernel.
 *
 * <p>The fragments are listed up to three rules. That keeps the model a table of weights which any
 * learner can train, and its speed independent of the size of the training data.
 */
final class TreeFragments {
  static final double DECAY = 0.4;
  static final int MAX_RULES = 3;

  /** Pairs of rules are taken only among so many neighbours, or a flat phrase would cost n². */
  private static final int MAX_SPREAD = 12;

  private TreeFragments() {}

  /** A node's rule, and those of its children; a leaf has none. */
  private record Node(int rule, List<@Nullable Node> children) {}

  static void describe(ConstituentTree tree, SharedParts parts) {
    parts.startTree();
    visit(tree, parts);
  }

  private static @Nullable Node visit(ConstituentTree tree, SharedParts parts) {
    if (tree.isLeaf()) {
      return null;
    }
    int rule = tree.label().hashCode();
    List<@Nullable Node> children = new ArrayList<>();
    for (ConstituentTree child : tree.children()) {
      rule = Hash.of(rule, child.label().hashCode(), child.isLeaf() ? 1 : 0);
      children.add(visit(child, parts));
    }
    Node node = new Node(rule, children);
    for (int rules = 1; rules <= MAX_RULES; rules++) {
      if (parts.use(key(node, rules))) {
        addFragments(node, rules, parts.features());
        parts.features().endPart(Math.pow(DECAY, rules / 2.0));
      }
    }
    return node;
  }

  private static long key(Node node, int depth) {
    long key = SharedParts.key(depth, node.rule());
    for (Node child : depth == 1 ? List.<@Nullable Node>of() : node.children()) {
      key = SharedParts.key(key, child == null ? 0 : Long.hashCode(key(child, depth - 1)));
    }
    return key;
  }

  private static void addFragments(Node node, int rules, Features features) {
    if (rules == 1) {
      features.add(node.rule());
    }
    for (int i = 0; rules > 1 && i < node.children().size(); i++) {
      Node child = node.children().get(i);
      if (child != null && rules == 2) {
        features.add(Hash.of(node.rule(), i, child.rule()));
      } else if (child != null) {
        int two = Hash.of(node.rule(), i, child.rule());
        addThirdRule(Hash.of(two, 1), child.children(), 0, features);
        addThirdRule(
            Hash.of(two, 2),
            node.children().subList(0, Math.min(node.children().size(), i + 1 + MAX_SPREAD)),
            i + 1,
            features);
      }
    }
  }

  private static void addThirdRule(
      int fragment, List<@Nullable Node> nodes, int from, Features features) {
    for (int i = from; i < nodes.size(); i++) {
      Node third = nodes.get(i);
      if (third != null) {
        features.add(Hash.of(fragment, i, third.rule()));
      }
    }
  }
}

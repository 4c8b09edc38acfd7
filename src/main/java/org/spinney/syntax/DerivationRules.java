package org.spinney.syntax;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What makes a list of elementary trees a derivation. */
final class DerivationRules {
  private DerivationRules() {}

  /** Throws {@link IllegalArgumentException} at the first fault. */
  static void check(int words, List<Derivation.Tree> trees) {
    if (trees.size() < words) {
      throw new IllegalArgumentException(trees.size() + " trees for " + words + " words");
    }
    BitSet withConjuncts = new BitSet();
    for (int index = 0; index < trees.size(); index++) {
      Derivation.Tree tree = trees.get(index);
      require(
          tree.parent() >= Derivation.NO_PARENT && tree.parent() < trees.size(),
          index,
          "has a parent that does not exist");
      require(
          tree.spine().kind() == Spine.Kind.NONE
              || (tree.spine().kind() == Spine.Kind.COORDINATION) == (index >= words),
          index,
          "must have a word or be a coordination, and not both");
      if (tree.operation() == Operation.CONJOIN) {
        require(tree.parent() >= words, index, "is a conjunct of no coordination");
        withConjuncts.set(tree.parent());
      }
      if (tree.parent() != Derivation.NO_PARENT) {
        checkSite(index, tree, trees.get(tree.parent()).spine());
      }
    }
    require(
        withConjuncts.nextClearBit(words) >= trees.size(),
        withConjuncts.nextClearBit(words),
        "is a coordination without conjuncts");
    IntStream.range(0, trees.size()).forEach(index -> checkDepth(index, trees));
  }

  private static void checkSite(int index, Derivation.Tree tree, Spine parent) {
    int lastSlot =
        parent.kind() == Spine.Kind.COORDINATION
            ? Integer.MAX_VALUE
            : tree.level() == parent.footLevel() ? 2 : 1;
    require(
        tree.level() >= 0
            && tree.level() < Math.max(1, parent.height())
            && tree.slot() >= 0
            && tree.slot() <= lastSlot,
        index,
        "lands on a node or slot that its parent lacks");
    require(
        tree.operation() != Operation.ADJOIN
            || tree.spine().isAuxiliary()
            || tree.spine().kind() == Spine.Kind.NONE,
        index,
        "adjoins but has no foot");
  }

  private static void checkDepth(int index, List<Derivation.Tree> trees) {
    int depth = 0;
    for (int tree = index; tree != Derivation.NO_PARENT; tree = trees.get(tree).parent()) {
      require(
          ++depth <= Derivation.MAX_DEPTH,
          index,
          "lies on a cycle, or more than " + Derivation.MAX_DEPTH + " deep");
    }
  }

  private static void require(boolean holds, int tree, String fault) {
    if (!holds) {
      throw new IllegalArgumentException("tree " + tree + " " + fault);
    }
  }
}

package org.spinney.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Carries out the operations of a derivation.
 *
 * <p>An adjunction has a place among the attachments of its own slot, and the nearer ones go under
 * its foot. The format leaves open which of the opposite slot's do: here it is those before the
 * words that the auxiliary tree wraps around. The same holds for the later conjuncts of a
 * coordination.
 */
final class DerivedTree {
  private final Derivation derivation;
  private final List<BitSet> yields;

  /** By first conjunct: the coordination that is still to be built around it. */
  private final Map<Integer, Integer> pending = new HashMap<>();

  DerivedTree(Derivation derivation) {
    this.derivation = derivation;
    yields = derivation.yields();
  }

  ConstituentTree build() {
    return ConstituentTree.root(built(derivation.children(Derivation.NO_PARENT)));
  }

  private List<ConstituentTree> built(List<Integer> trees) {
    return trees.stream().map(tree -> build(tree, List.of())).toList();
  }

  private Derivation.Tree tree(int index) {
    return derivation.trees().get(index);
  }

  private List<Integer> slot(int parent, int level, int slot) {
    return derivation.children(parent).stream()
        .filter(
            child ->
                tree(child).operation() != Operation.CONJOIN
                    && tree(child).level() == level
                    && tree(child).slot() == slot)
        .sorted(Comparator.comparingInt(child -> tree(child).order()))
        .toList();
  }

  private List<Integer> conjuncts(int coordination) {
    return derivation.children(coordination).stream()
        .filter(child -> tree(child).operation() == Operation.CONJOIN)
        .sorted(Comparator.comparingInt(child -> tree(child).slot()))
        .toList();
  }

  /** Builds a tree, with what goes at its foot if it is adjoined. */
  private ConstituentTree build(int index, List<ConstituentTree> foot) {
    if (derivation.isCoordination(index)) {
      return coordination(index);
    }
    Spine spine = tree(index).spine();
    Word word = derivation.words().get(index);
    ConstituentTree below = ConstituentTree.tagged(String.valueOf(word.xpos()), word.form());
    List<String> labels =
        spine.height() == 0 && !derivation.children(index).isEmpty()
            ? List.of("XP")
            : spine.nodes();
    for (int level = labels.size() - 1; level >= 0; level--) {
      List<ConstituentTree> inner = new ArrayList<>(List.of(below));
      boolean hasFoot = level == spine.footLevel();
      if (hasFoot) {
        inner.addAll(spine.footLeft() ? 0 : 1, built(slot(index, level, 1)));
        inner.addAll(spine.footLeft() ? 0 : inner.size(), foot);
      }
      below =
          new Node(
                  index,
                  labels.get(level),
                  inner,
                  slot(index, level, 0),
                  slot(index, level, hasFoot ? 2 : 1))
              .grow();
    }
    return below;
  }

  private ConstituentTree coordination(int index) {
    List<Integer> conjuncts = conjuncts(index);
    pending.put(conjuncts.get(0), index);
    ConstituentTree first = build(conjuncts.get(0), List.of());
    ConstituentTree whole =
        pending.remove(conjuncts.get(0)) == null ? first : conjoin(first, index);
    return new Node(
            index,
            whole.label(),
            whole.children(),
            slot(index, 0, 0),
            slot(index, 0, conjuncts.size()))
        .grow();
  }

  private ConstituentTree conjoin(ConstituentTree first, int coordination) {
    List<ConstituentTree> children = new ArrayList<>(List.of(first));
    List<Integer> conjuncts = conjuncts(coordination);
    for (int number = 1; number < conjuncts.size(); number++) {
      children.addAll(built(slot(coordination, 0, number)));
      children.add(build(conjuncts.get(number), List.of()));
    }
    return new ConstituentTree(tree(coordination).spine().nodes().get(0), children);
  }

  /** One node of a spine, which takes what lands on its two sides from the inside out. */
  private final class Node {
    private final int host;
    private final int anchor;
    private final String label;
    private final Deque<ConstituentTree> children;

    /** What is still to land on the left, and on the right, the nearest first. */
    private final List<Deque<Integer>> sides = List.of(new ArrayDeque<>(), new ArrayDeque<>());

    Node(
        int host,
        String label,
        List<ConstituentTree> inner,
        List<Integer> left,
        List<Integer> right) {
      this.host = host;
      this.anchor = derivation.anchor(host);
      this.label = label;
      children = new ArrayDeque<>(inner);
      left.forEach(sides.get(0)::addFirst);
      sides.get(1).addAll(right);
    }

    ConstituentTree grow() {
      while (adjunctions(0).findAny().isPresent() || adjunctions(1).findAny().isPresent()) {
        boolean rightFirst =
            adjunctions(0).findAny().isEmpty()
                || (wrap(1) < Integer.MAX_VALUE
                    && wrap(1) < anchor - adjunctions(0).findFirst().orElseThrow());
        adjoin(rightFirst ? 1 : 0);
      }
      attach(0, Integer.MAX_VALUE);
      attach(1, Integer.MAX_VALUE);
      return new ConstituentTree(label, List.copyOf(children));
    }

    private Stream<Integer> adjunctions(int side) {
      return sides.get(side).stream().filter(child -> tree(child).operation() == Operation.ADJOIN);
    }

    /**
     * Returns how far past the anchor the nearest word lies that a side's adjunctions wrap around
     * it.
     */
    private int wrap(int side) {
      return adjunctions(side).mapToInt(child -> wrap(child, side)).min().orElse(Integer.MAX_VALUE);
    }

    private int wrap(int auxiliary, int side) {
      int word =
          side == 0
              ? yields.get(auxiliary).nextSetBit(anchor)
              : yields.get(auxiliary).previousSetBit(anchor);
      return word < 0 ? Integer.MAX_VALUE : Math.abs(word - anchor);
    }

    /** Attaches trees on a side, up to an adjunction or a distance. */
    private void attach(int side, int distance) {
      Deque<Integer> waiting = sides.get(side);
      while (!waiting.isEmpty()
          && tree(waiting.element()).operation() != Operation.ADJOIN
          && Math.abs(derivation.anchor(waiting.element()) - anchor) < distance) {
        ConstituentTree child = build(waiting.remove(), List.of());
        if (side == 0) {
          children.addFirst(child);
        } else {
          children.addLast(child);
        }
      }
    }

    private void adjoin(int side) {
      attach(1 - side, wrap(side));
      attach(side, Integer.MAX_VALUE);
      int auxiliary = sides.get(side).remove();
      ConstituentTree foot = new ConstituentTree(label, List.copyOf(children));
      Integer coordination = pending.get(host);
      int wrap = wrap(auxiliary, side);
      if (coordination != null
          && side == 0
          && wrap < Integer.MAX_VALUE
          && anchor + wrap
              > derivation.anchor(
                  conjuncts(coordination).get(conjuncts(coordination).size() - 1))) {
        foot = conjoin(foot, pending.remove(host));
      }
      children.clear();
      children.addAll(build(auxiliary, List.of(foot)).children());
    }
  }
}

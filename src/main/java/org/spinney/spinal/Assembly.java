package org.spinney.spinal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Operation;
import org.spinney.syntax.Spine;

/**
 * Turns a {@link Linkage} into a derivation: it makes the coordinations, and numbers slots and
 * orders.
 */
final class Assembly {
  private final Linkage linkage;

  /** The conjuncts of each coordination, by its first. */
  private final Map<Integer, List<Integer>> conjuncts = new TreeMap<>();

  private final List<Integer> firstConjuncts;
  private final Map<List<Integer>, Integer> slotSizes = new HashMap<>();

  Assembly(Linkage linkage) {
    this.linkage = linkage;
    for (int word = 0; word < linkage.size(); word++) {
      if (linkage.link(word).step() == Step.CONJOIN) {
        conjuncts
            .computeIfAbsent(linkage.link(word).head(), first -> new ArrayList<>(List.of(first)))
            .add(word);
      }
    }
    firstConjuncts = List.copyOf(conjuncts.keySet());
  }

  Derivation derivation() {
    List<Derivation.Tree> trees = new ArrayList<>();
    List<Derivation.Tree> coordinations = new ArrayList<>();
    for (int word = 0; word < linkage.size(); word++) {
      Spine spine = spine(word);
      if (conjuncts.containsKey(word)) {
        trees.add(new Derivation.Tree(spine, Operation.CONJOIN, coordination(word), 0, 0, 0));
        coordinations.add(
            land(
                word,
                spine.equals(Spine.NONE)
                    ? spine
                    : Spine.coordination(spine.height() == 0 ? "XP" : spine.nodes().get(0))));
      } else {
        trees.add(land(word, spine));
      }
    }
    trees.addAll(coordinations);
    return new Derivation(linkage.links().stream().map(Link::word).toList(), trees);
  }

  /** An auxiliary tree that never adjoined loses its foot. */
  private Spine spine(int word) {
    Link link = linkage.link(word);
    return link.spine().isAuxiliary() && link.step() != Step.ADJOIN
        ? Spine.initial(link.spine().nodes())
        : link.spine();
  }

  private int coordination(int firstConjunct) {
    return linkage.size() + firstConjuncts.indexOf(firstConjunct);
  }

  private Derivation.Tree land(int word, Spine spine) {
    Link link = linkage.link(word);
    if (link.head() == Derivation.NO_PARENT) {
      return Derivation.Tree.root(spine);
    }
    if (link.step() == Step.CONJOIN) {
      return tree(spine, Operation.CONJOIN, coordination(link.head()), 0, conjunctNumber(word));
    }
    Link head = linkage.link(link.head());
    if (link.step() == Step.CONNECT && head.step() == Step.CONJOIN) {
      return tree(
          spine, Operation.ATTACH, coordination(head.head()), 0, conjunctNumber(link.head()));
    }
    return tree(
        spine,
        link.step() == Step.ADJOIN ? Operation.ADJOIN : Operation.ATTACH,
        link.head(),
        link.level(),
        slot(word));
  }

  private int conjunctNumber(int word) {
    return Objects.requireNonNull(conjuncts.get(linkage.link(word).head())).indexOf(word);
  }

  private int slot(int word) {
    int head = linkage.link(word).head();
    int slot = word < head ? 0 : 1;
    if (spine(head).footLevel() != linkage.link(word).level()) {
      return slot;
    }
    // The foot stands where the word that the head adjoins to does.
    return slot + (word < linkage.link(head).head() ? 0 : 1);
  }

  private Derivation.Tree tree(Spine spine, Operation operation, int parent, int level, int slot) {
    if (spine.equals(Spine.NONE)) {
      return new Derivation.Tree(spine, operation, parent, 0, 0, 0);
    }
    int order =
        operation == Operation.CONJOIN
            ? 0
            : slotSizes.merge(List.of(parent, level, slot), 1, Integer::sum) - 1;
    return new Derivation.Tree(spine, operation, parent, level, slot, order);
  }
}

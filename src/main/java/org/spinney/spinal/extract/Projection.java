package org.spinney.spinal.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.spinal.Link;
import org.spinney.spinal.Step;
import org.spinney.syntax.Spine;

/**
 * A word with the phrases that it heads, and what hangs from them, while a tree is read from the
 * bottom up.
 */
final class Projection {
  private final Phrase anchor;
  private final List<String> rawSpine = new ArrayList<>();
  private final List<Child> left = new ArrayList<>();
  private final List<Child> right = new ArrayList<>();
  private Tier top = Tier.WORD;
  private @Nullable Spine auxiliary;
  private @Nullable Projection lastConjunct;

  /** The nodes that normalisation leaves on a spine (section 5.3.6). */
  enum Tier {
    WORD,
    XP,
    VP,
    S
  }

  private record Child(Projection tree, Step step, Tier tier) {}

  Projection(Phrase anchor) {
    this.anchor = anchor;
  }

  Phrase anchor() {
    return anchor;
  }

  /** Returns the tree before normalisation, as text. */
  String rawSpine() {
    return (auxiliary == null ? "a " : "b ") + anchor.category() + " " + String.join(" ", rawSpine);
  }

  /** Makes the word the head of one more phrase. */
  void extend(Phrase phrase) {
    if (rawSpine.isEmpty() || !rawSpine.get(rawSpine.size() - 1).equals(phrase.category())) {
      rawSpine.add(phrase.category());
    }
    raise(phrase.isClause() ? Tier.S : phrase.is("VP") ? Tier.VP : Tier.XP);
  }

  void raise(Tier tier) {
    top = tier.compareTo(top) > 0 ? tier : top;
  }

  Tier top() {
    return top;
  }

  /**
   * Tells whether this could be an auxiliary tree, which has no adjunction or conjunct of its own.
   */
  boolean isPlain() {
    return auxiliary == null
        && Stream.concat(left.stream(), right.stream())
            .allMatch(child -> child.step() == Step.ATTACH);
  }

  /**
   * Returns where a raising verb adjoins: above a verb's clause or any subject, and else above the
   * predicate alone.
   */
  Tier raisingSite() {
    return anchor.isVerb() || left.stream().anyMatch(child -> child.tier() == Tier.S)
        ? Tier.S
        : Tier.VP;
  }

  boolean takesAdjunction() {
    return auxiliary == null && top.compareTo(Tier.VP) >= 0;
  }

  void makeAuxiliary(Spine spine) {
    auxiliary = spine;
  }

  /**
   * Adds a child outside those that there are. What conjuncts share goes to the first if it
   * precedes them, and else to the last.
   */
  void add(Projection child, Step step, Tier tier) {
    boolean follows = child.anchor.begin() > anchor.begin();
    if (follows && lastConjunct != null && step != Step.CONJOIN) {
      lastConjunct.add(child, step, tier);
      return;
    }
    (follows ? right : left).add(new Child(child, step, tier));
    if (step == Step.CONJOIN) {
      lastConjunct = child;
    } else if (step == Step.ADJOIN
        && !follows
        && child.right.stream().anyMatch(far -> far.tree().anchor.begin() > anchor.begin())) {
      // The adjunction wraps the whole coordination, and hides its last conjunct.
      lastConjunct = null;
      right.add(new Child(child, Step.ADJOIN, tier));
    }
  }

  private Spine spine() {
    if (auxiliary != null) {
      return auxiliary;
    }
    return Spine.initial(
        switch (top) {
          case WORD -> List.of();
          case XP -> List.of("XP");
          default -> anchor.isVerb() ? List.of("S", "VP") : List.of("S", "VP", "XP");
        });
  }

  /**
   * Reports this tree and all below it. A child that is further out never lands lower than one
   * before it.
   */
  void link(Step step, int head, int level, BiConsumer<Projection, Link> sink) {
    Spine spine = spine();
    sink.accept(this, new Link(anchor.word(), spine, step, head, level));
    for (boolean follows : new boolean[] {false, true}) {
      boolean beforeFoot = spine.isAuxiliary() && spine.footLeft() != follows;
      int lowest = spine.height() - 1;
      for (Child child : follows ? right : left) {
        boolean onSpine = child.step() == Step.ATTACH || child.step() == Step.ADJOIN;
        if (onSpine) {
          lowest =
              Math.max(beforeFoot ? spine.footLevel() : 0, Math.min(lowest, level(child, spine)));
        }
        if ((child.tree().anchor.begin() > anchor.begin()) == follows) {
          child.tree().link(child.step(), anchor.begin(), onSpine ? lowest : 0, sink);
        }
      }
    }
  }

  private static int level(Child child, Spine spine) {
    int level = spine.nodes().indexOf(child.tier().name());
    return level >= 0 ? level : child.tier() == Tier.S ? 0 : spine.height() - 1;
  }
}

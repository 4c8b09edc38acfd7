package org.spinney.spinal.extract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spinney.spinal.Step;
import org.spinney.syntax.Spine;

/** Cuts a tree into normalised elementary trees (sections 5.3.3 to 5.3.6). */
final class Projector {
  private static final Spine OVER_VP = Spine.auxiliary(List.of("VP"), 0, false);
  private static final Spine BEFORE_S = Spine.auxiliary(List.of("S", "VP"), 1, false);
  private static final Spine AFTER_S = Spine.auxiliary(List.of("S", "VP"), 0, true);

  private final Predicates predicates;

  /** For each raising verb whose verb phrase is still growing: the head of its complement. */
  private final Map<Projection, Projection> hosts = new HashMap<>();

  Projector(Predicates predicates) {
    this.predicates = predicates;
  }

  /** Returns the head of a phrase, with all the rest below it. */
  Projection project(Phrase phrase) {
    return settle(grow(phrase));
  }

  /**
   * A raising verb adjoins once its verb phrase is whole, and its host is the head from there up.
   */
  private Projection settle(Projection head) {
    Projection host = hosts.remove(head);
    if (host == null) {
      return head;
    }
    host.raise(Projection.Tier.VP);
    host.add(head, Step.ADJOIN, host.raisingSite());
    return host;
  }

  private Projection grow(Phrase phrase) {
    if (phrase.isTag()) {
      return new Projection(phrase);
    }
    List<Phrase> conjuncts = predicates.conjuncts(phrase);
    Projection head =
        conjuncts.size() == 1 && phrase.is("VP")
            ? grow(conjuncts.get(0))
            : project(conjuncts.get(0));
    head.extend(phrase);
    Phrase complement =
        conjuncts.size() == 1 && conjuncts.get(0).isVerb() && phrase.is("VP")
            ? predicates.raisedFrom(conjuncts.get(0), phrase)
            : null;
    if (complement != null) {
      Projection host = project(complement);
      head.makeAuxiliary(host.raisingSite() == Projection.Tier.S ? BEFORE_S : OVER_VP);
      hosts.put(head, host);
    }
    Projection.Tier tier =
        phrase.is("VP") && !hosts.containsKey(head) && head.anchor().isVerb()
            ? Projection.Tier.VP
            : head.top();
    conjoin(head, phrase, conjuncts);
    List<Phrase> children = phrase.children();
    for (int i = children.indexOf(conjuncts.get(0)) - 1; i >= 0; i--) {
      add(head, children.get(i), tier);
    }
    children.stream()
        .skip(children.indexOf(conjuncts.get(conjuncts.size() - 1)) + 1L)
        .filter(child -> !child.equals(complement))
        .forEach(child -> add(head, child, tier));
    return head;
  }

  private void conjoin(Projection first, Phrase phrase, List<Phrase> conjuncts) {
    for (int number = 1; number < conjuncts.size(); number++) {
      Projection next = project(conjuncts.get(number));
      next.extend(phrase);
      for (int i = phrase.children().indexOf(conjuncts.get(number)) - 1;
          i > phrase.children().indexOf(conjuncts.get(number - 1));
          i--) {
        next.add(project(phrase.children().get(i)), Step.CONNECT, Projection.Tier.S);
      }
      first.add(next, Step.CONJOIN, Projection.Tier.S);
    }
  }

  private void add(Projection head, Phrase phrase, Projection.Tier tier) {
    Projection child = project(phrase);
    if (head.takesAdjunction() && child.isPlain() && predicates.reports(phrase, child.anchor())) {
      child.makeAuxiliary(phrase.begin() < head.anchor().begin() ? BEFORE_S : AFTER_S);
      head.add(child, Step.ADJOIN, Projection.Tier.S);
    } else {
      head.add(child, Step.ATTACH, tier);
    }
  }
}

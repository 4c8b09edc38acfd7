package org.spinney.spinal.arguments;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spinney.options.Choices;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Operation;
import org.spinney.syntax.Proposition;

/**
 * The rules that collect a verb's arguments along the paths of table 5.2. An argument has no role:
 * its label names its {@link PathPattern}.
 */
public final class ArgumentRules {
  private static final int MAX_CONTROL_CHAIN = 3;

  private final Family family;
  private final int verb;
  private final List<Bracket> found = new ArrayList<>();

  private ArgumentRules(Family family, int verb) {
    this.family = family;
    this.verb = verb;
  }

  /** Returns the verbs that have arguments, in a derivation without empty elements. */
  public static List<Proposition> find(Derivation derivation) {
    Family family = new Family(derivation);
    return IntStream.range(0, family.size())
        .filter(family::isVerb)
        .mapToObj(verb -> new ArgumentRules(family, verb).collect())
        .filter(proposition -> !proposition.arguments().isEmpty())
        .toList();
  }

  private Proposition collect() {
    int parent = family.parent(family.whole(verb));
    boolean modifiesNoun =
        parent != Derivation.NO_PARENT && !family.isClause(parent) && family.isNominal(parent);
    if (modifiesNoun && verb < parent) {
      BitSet noun = new BitSet();
      // An adjoined verb may have dependents beyond the noun too.
      noun.set(family.words(family.whole(verb)).previousSetBit(parent) + 1, parent + 1);
      add(PathPattern.MODIFIED, noun);
    }
    if (!family.isBare(verb)) {
      family.children(verb).stream()
          .filter(this::isArgument)
          .forEach(child -> add(PathPattern.CHILD, child));
      addDistant(parent, modifiesNoun && verb > parent);
    }
    return new Proposition(
        verb, found.stream().distinct().sorted(Comparator.comparingInt(Bracket::begin)).toList());
  }

  private void addDistant(int parent, boolean followsNoun) {
    if (family.operation(verb) == Operation.ADJOIN) {
      addHost(parent);
      return;
    }
    int owner = addShared();
    if (followsNoun && isRelative(owner)) {
      BitSet noun = family.words(parent);
      noun.clear(family.words(family.whole(verb)).nextSetBit(0), family.size());
      add(PathPattern.PARENT, noun);
    } else if (subject(owner).isEmpty()) {
      addController(family.whole(verb), 1);
    }
  }

  /**
   * Auxiliaries, "to", complementisers, particles and expletives are no arguments. Modals and
   * negation are.
   */
  private boolean isArgument(int child) {
    String tag = family.tag(child);
    if (family.operation(child) == Operation.ADJOIN
        || family.isPunctuation(child)
        || tag.equals("EX")
        || tag.equals("RP")) {
      return false;
    }
    if (!family.isBare(child)) {
      return true;
    }
    return tag.equals("CC")
        ? family.parent(family.whole(verb)) == Derivation.NO_PARENT
        : tag.equals("MD") || tag.startsWith("RB") || tag.equals("UH");
  }

  private Optional<Integer> subject(int predicate) {
    return family.children(predicate).stream()
        .filter(
            child ->
                family.anchor(child) < predicate
                    && family.landsHigh(child)
                    && family.isNominal(child)
                    && !family.isBare(child))
        .reduce((first, second) -> second);
  }

  private boolean isRelative(int predicate) {
    return family.children(predicate).stream()
        .noneMatch(
            child ->
                family.anchor(child) < predicate
                    && family.isBare(child)
                    && family.tag(child).equals("IN"));
  }

  /** An adjoined verb's argument is the clause around it, which may lie on both its sides. */
  private void addHost(int host) {
    BitSet clause = family.words(host);
    clause.andNot(family.words(verb));
    for (int child : family.children(host)) {
      boolean outside = family.anchor(child) < verb && subject(verb).isEmpty();
      if (outside && !subject(host).equals(Optional.of(child))) {
        clause.andNot(family.words(child));
        if (isArgument(child)) {
          add(PathPattern.CONTROL, child);
        }
      }
    }
    add(PathPattern.PARENT, clause);
    if (subject(host).isEmpty() && subject(verb).isEmpty()) {
      addController(family.whole(host), 1);
    }
  }

  /**
   * A conjunct without a subject shares what precedes an earlier one. Returns the verb whose
   * subject counts.
   */
  private int addShared() {
    int owner = verb;
    for (int tree = verb;
        family.operation(tree) == Operation.CONJOIN && subject(owner).isEmpty();
        tree = family.parent(tree)) {
      List<Integer> conjuncts = family.conjuncts(family.parent(tree));
      int first = family.anchor(conjuncts.get(0));
      boolean finite =
          family.tag(verb).matches("VB[DPZ]")
              || family.children(verb).stream()
                  .anyMatch(
                      child ->
                          family.anchor(child) < verb
                              && family.isBare(child)
                              && family.tag(child).matches("MD|VB[DPZ]"));
      if (first != owner) {
        owner = first;
        family.children(first).stream()
            .filter(
                child ->
                    family.anchor(child) < first
                        && isArgument(child)
                        && (family.landsHigh(child) || (!finite && family.isBare(child))))
            .forEach(child -> add(PathPattern.SHARED, child));
        addSharedObject(conjuncts.get(conjuncts.size() - 1));
      }
    }
    return owner;
  }

  private void addSharedObject(int last) {
    if (last != verb && !family.isCoordination(last) && family.words(verb).length() == verb + 1) {
      family.children(last).stream()
          .filter(child -> family.anchor(child) > last && isArgument(child))
          .forEach(child -> add(PathPattern.SHARED, child));
    }
  }

  /** The understood subject is the nearest governing verb's object, or else its subject. */
  private void addController(int clause, int distance) {
    int governor = family.parent(clause);
    while (governor != Derivation.NO_PARENT
        && !family.isCoordination(governor)
        && !family.isVerb(governor)) {
      governor = family.parent(governor);
    }
    if (governor == Derivation.NO_PARENT
        || family.isCoordination(governor)
        || distance > MAX_CONTROL_CHAIN
        || family.tag(verb).matches("VB[DPZ]")) {
      return;
    }
    int above = governor;
    Optional<Integer> controller =
        subject(above).or(() -> subject(family.anchor(family.whole(above))));
    if (controller.isPresent()) {
      if (!family.tag(controller.get()).equals("EX")) {
        add(distance == 1 ? PathPattern.CONTROL : PathPattern.CHAINED_CONTROL, controller.get());
      }
    } else {
      addController(family.whole(above), distance + 1);
    }
  }

  /** A subject is no argument of a verb inside it, as in "the plan to leave failed". */
  private void add(PathPattern pattern, int tree) {
    BitSet words = family.words(tree);
    if (!words.get(verb)) {
      add(pattern, words);
    }
  }

  private void add(PathPattern pattern, BitSet words) {
    found.addAll(family.pieces(Choices.name(pattern), words));
  }
}

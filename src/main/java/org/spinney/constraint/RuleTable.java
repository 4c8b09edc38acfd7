package org.spinney.constraint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spinney.syntax.Sentence;

/** The rules for all labels in the form that is quick to ask, with each label as a number. */
final class RuleTable {
  /** The number of every label that no rule mentions. */
  private static final int OTHER = 0;

  private static final BitSet NO_LABELS = new BitSet();

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, BitSet> byTag = new HashMap<>();
  private final BitSet[] below;
  private final BitSet[] beside;
  private final BitSet left;
  private final BitSet right;

  RuleTable(List<LabelRule> rules) {
    rules.stream()
        .flatMap(rule -> Stream.of(Set.of(rule.label()), rule.dependents(), rule.siblings()))
        .flatMap(Set::stream)
        .forEach(label -> numbers.putIfAbsent(label, numbers.size() + 1));
    below = byLabel(rules, LabelRule::dependents);
    beside = byLabel(rules, LabelRule::siblings);
    left =
        labels(
            rules.stream()
                .filter(rule -> rule.sides().contains(LabelRule.LEFT))
                .map(LabelRule::label));
    right =
        labels(
            rules.stream()
                .filter(rule -> rule.sides().contains(LabelRule.RIGHT))
                .map(LabelRule::label));
    for (LabelRule rule : rules) {
      rule.tags()
          .forEach(
              tag -> byTag.computeIfAbsent(tag, unused -> new BitSet()).set(number(rule.label())));
    }
  }

  private BitSet[] byLabel(List<LabelRule> rules, Function<LabelRule, Set<String>> ruledOut) {
    BitSet[] sets = new BitSet[numbers.size() + 1];
    Arrays.fill(sets, NO_LABELS);
    rules.forEach(rule -> sets[number(rule.label())] = labels(ruledOut.apply(rule).stream()));
    return sets;
  }

  private BitSet labels(Stream<String> names) {
    BitSet set = new BitSet();
    names.forEach(name -> set.set(number(name)));
    return set;
  }

  int number(String label) {
    return numbers.getOrDefault(label, OTHER);
  }

  /** Tells whether an arc may have a label, whatever the labels around it are. */
  boolean fits(int label, Sentence sentence, int head, int dependent) {
    return !(dependent < head ? left : right).get(label)
        && !byTag.getOrDefault(LabelRule.tag(sentence.word(dependent)), NO_LABELS).get(label);
  }

  /** Tells whether an arc of one label never hangs from an arc of another. */
  boolean rulesOutBelow(int upper, int lower) {
    return below[upper].get(lower);
  }

  /** Tells whether no head has dependents of both of two labels. */
  boolean excludes(String label, String other) {
    return beside[number(label)].get(number(other));
  }

  /** Adds the labels that a head never has beside one to a set. */
  void addExcluded(int label, BitSet excluded) {
    excluded.or(beside[label]);
  }
}

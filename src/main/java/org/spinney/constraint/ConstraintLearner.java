package org.spinney.constraint;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.spinney.learn.Spelling;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

/**
 * Learns {@link TreeConstraints}. Two things exclude each other if chance would have brought them
 * together several times, and the treebank as good as never does.
 */
public final class ConstraintLearner {
  /** There are thousands of pairs, so it takes strong evidence to rule one out. */
  private static final Evidence PAIR = new Evidence(20, 0.0003);

  /** A label's repetition is one hypothesis among few, and parsers get it wrong most often. */
  private static final Evidence REPETITION = new Evidence(5, 0.003);

  /** The share of a tag's words that must behave as punctuation, and the least number of them. */
  private static final double PUNCTUATION_SHARE = 0.97;

  private static final int MIN_MARKS = 20;

  private final Counts labels = new Counts();
  private final Counts relations = new Counts();
  private final Counts tags = new Counts();
  private final Counts sides = new Counts();
  private final Counts marks = new Counts();

  // Pairs: of a relation with its tag, its side or its dependent's relation; and of two siblings.
  private final Counts withTag = new Counts();
  private final Counts withSide = new Counts();
  private final Counts withDependent = new Counts();
  private final Counts withSibling = new Counts();
  private double words;
  private double families;

  /**
   * What it takes to call a pair impossible.
   *
   * @param minExpected how often chance must have been about to give it
   * @param slips the share of that count which may be annotators' slips
   */
  private record Evidence(double minExpected, double slips) {
    boolean rulesOut(double seen, double expected) {
      return expected >= minExpected && seen <= slips * expected;
    }
  }

  private static final class Counts {
    private final Map<String, Integer> counts = new HashMap<>();

    void add(String... key) {
      counts.merge(String.join("\t", key), 1, Integer::sum);
    }

    double of(String... key) {
      return counts.getOrDefault(String.join("\t", key), 0);
    }

    Set<String> keys(Predicate<String> test) {
      return counts.keySet().stream().filter(test).collect(Collectors.toSet());
    }
  }

  private ConstraintLearner() {}

  /** Returns the constraints that a treebank obeys. */
  public static TreeConstraints learn(List<Parsed<DependencyTree>> treebank) {
    ConstraintLearner learner = new ConstraintLearner();
    treebank.forEach(parsed -> learner.count(parsed.sentence(), parsed.tree()));
    return new TreeConstraints(
        learner.labels.keys(label -> true).stream().sorted().map(learner::rule).toList(),
        learner.tags.keys(learner::isPunctuation));
  }

  static TreeConstraints relax(
      List<LabelRule> rules, Set<String> punctuationTags, List<Parsed<DependencyTree>> treebank) {
    ConstraintLearner seen = new ConstraintLearner();
    treebank.forEach(parsed -> seen.count(parsed.sentence(), parsed.tree()));
    return new TreeConstraints(
        rules.stream().map(seen::relax).toList(),
        unbroken(
            punctuationTags, tag -> seen.tags.of(tag) * PUNCTUATION_SHARE - seen.marks.of(tag)));
  }

  private LabelRule relax(LabelRule rule) {
    String relation = DependencyTree.relation(rule.label());
    return new LabelRule(
        rule.label(),
        unbroken(rule.tags(), tag -> withTag.of(relation, tag)),
        unbroken(rule.sides(), side -> withSide.of(relation, side)),
        unbroken(
            rule.dependents(), below -> withDependent.of(relation, DependencyTree.relation(below))),
        unbroken(rule.siblings(), other -> withSibling.of(rule.label(), other)));
  }

  /** One breach may be an annotator's slip. */
  private static Set<String> unbroken(Set<String> ruledOut, ToDoubleFunction<String> breaches) {
    return ruledOut.stream()
        .filter(item -> breaches.applyAsDouble(item) <= 1)
        .collect(Collectors.toSet());
  }

  private void count(Sentence sentence, DependencyTree tree) {
    int[] heads = tree.heads().toArray();
    int[][] dependents = tree.heads().dependents();
    for (int word = 1; word <= tree.size(); word++) {
      String tag = LabelRule.tag(sentence.word(word));
      countArc(tree, word, tag);
      countFamily(Arrays.stream(dependents[word]).mapToObj(tree::label).toList());
      if (dependents[word].length == 0
          && Spelling.isPunctuation(sentence.word(word).form())
          && !Crossing.any(tree.head(word), word, heads)) {
        marks.add(tag);
      }
    }
  }

  private void countArc(DependencyTree tree, int word, String tag) {
    String relation = DependencyTree.relation(tree.label(word));
    int head = tree.head(word);
    words++;
    labels.add(tree.label(word));
    relations.add(relation);
    tags.add(tag);
    withTag.add(relation, tag);
    sides.add(LabelRule.side(head, word));
    withSide.add(relation, LabelRule.side(head, word));
    if (head != 0) {
      withDependent.add(DependencyTree.relation(tree.label(head)), relation);
    }
  }

  private void countFamily(List<String> family) {
    families += family.isEmpty() ? 0 : 1;
    Set<String> distinct = new HashSet<>(family);
    for (String label : distinct) {
      distinct.stream()
          .filter(other -> !other.equals(label) || Collections.frequency(family, label) > 1)
          .forEach(other -> withSibling.add(label, other));
    }
  }

  private LabelRule rule(String label) {
    String relation = DependencyTree.relation(label);
    double share = relations.of(relation) / words;
    return new LabelRule(
        label,
        tags.keys(tag -> PAIR.rulesOut(withTag.of(relation, tag), share * tags.of(tag))),
        sides.keys(side -> PAIR.rulesOut(withSide.of(relation, side), share * sides.of(side))),
        labels.keys(
            other -> {
              String below = DependencyTree.relation(other);
              return PAIR.rulesOut(withDependent.of(relation, below), share * relations.of(below));
            }),
        labels.keys(other -> areExclusive(label, other)));
  }

  private boolean areExclusive(String label, String other) {
    return (label.equals(other) ? REPETITION : PAIR)
        .rulesOut(withSibling.of(label, other), labels.of(label) * labels.of(other) / families);
  }

  private boolean isPunctuation(String tag) {
    return marks.of(tag) >= Math.max(MIN_MARKS, PUNCTUATION_SHARE * tags.of(tag));
  }
}

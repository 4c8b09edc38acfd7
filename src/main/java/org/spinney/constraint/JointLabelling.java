package org.spinney.constraint;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;

/**
 * Labels the dependents of each head together, from the root down. A label pays for what it would
 * cost the word's own dependents, so an auxiliary that has a subject can become a verb.
 */
final class JointLabelling {
  /** Far above any difference of scores, but finite, since a label that is given must stay. */
  private static final double PENALTY = 1e3;

  private final RuleTable rules;
  private final Sentence sentence;
  private final DependencyTree tree;
  private final int[][] dependents;
  private final String[] labels;

  /** The number of each word's label. */
  private final int[] numbers;

  private final BitSet excluded = new BitSet();

  JointLabelling(RuleTable rules, Sentence sentence, DependencyTree tree) {
    this.rules = rules;
    this.sentence = sentence;
    this.tree = tree;
    dependents = tree.heads().dependents();
    labels = new String[tree.size()];
    numbers = new int[tree.size() + 1];
    for (int word = 1; word <= tree.size(); word++) {
      setLabel(word, tree.label(word));
    }
  }

  private void setLabel(int word, String label) {
    labels[word - 1] = label;
    numbers[word] = rules.number(label);
  }

  boolean isAllowed() {
    for (int head = 1; head <= tree.size(); head++) {
      if (!isAllowedUnder(head)) {
        return false;
      }
    }
    return true;
  }

  DependencyTree relabel(IntFunction<List<ScoredLabel>> choices) {
    Int2ObjectMap<List<ScoredLabel>> known = new Int2ObjectOpenHashMap<>();
    IntFunction<List<ScoredLabel>> cached = word -> known.computeIfAbsent(word, choices);
    IntList queue = new IntArrayList(dependents[0]);
    for (int next = 0; next < queue.size(); next++) {
      int head = queue.getInt(next);
      if (!isAllowedUnder(head)) {
        relabelUnder(head, cached);
      }
      queue.addElements(queue.size(), dependents[head]);
    }
    return new DependencyTree(tree.heads(), List.of(labels));
  }

  private boolean isAllowedUnder(int head) {
    excluded.clear();
    for (int word : dependents[head]) {
      if (excluded.get(numbers[word]) || !isFree(word)) {
        return false;
      }
      rules.addExcluded(numbers[word], excluded);
    }
    return true;
  }

  /** Tells whether a word's label suits its arc, and the arcs above and below it. */
  private boolean isFree(int word) {
    for (int below : dependents[word]) {
      if (rules.rulesOutBelow(numbers[word], numbers[below])) {
        return false;
      }
    }
    return fits(word, numbers[word]);
  }

  private boolean fits(int word, int label) {
    int head = tree.head(word);
    return rules.fits(label, sentence, head, word) && !rules.rulesOutBelow(numbers[head], label);
  }

  private void relabelUnder(int head, IntFunction<List<ScoredLabel>> choices) {
    List<RankedLabels> family = new ArrayList<>();
    for (int word : dependents[head]) {
      family.add(
          new RankedLabels(
              () -> choices.apply(word),
              label -> cost(word, rules.number(label), choices),
              isFree(word) ? tree.label(word) : null));
    }
    List<String> best = Siblings.best(family, rules::excludes);
    for (int i = 0; i < best.size(); i++) {
      setLabel(dependents[head][i], best.get(i));
    }
  }

  private double cost(int word, int label, IntFunction<List<ScoredLabel>> choices) {
    double cost = fits(word, label) ? 0 : PENALTY;
    for (int below : dependents[word]) {
      cost += rules.rulesOutBelow(label, numbers[below]) ? regret(choices.apply(below), label) : 0;
    }
    return cost;
  }

  /** Returns what a word loses by hanging from an arc of some label. */
  private double regret(List<ScoredLabel> choices, int upper) {
    double free = Double.NEGATIVE_INFINITY;
    double bound = Double.NEGATIVE_INFINITY;
    for (ScoredLabel choice : choices) {
      if (choice.score() > bound) {
        boolean ruledOut = rules.rulesOutBelow(upper, rules.number(choice.label()));
        free = Math.max(free, choice.score());
        bound = Math.max(bound, choice.score() - (ruledOut ? PENALTY : 0));
      }
    }
    return free - bound;
  }
}

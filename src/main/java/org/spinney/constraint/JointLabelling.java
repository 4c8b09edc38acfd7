package org.spinney.constraint;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Sentence;

/**
 * Labels the dependents of each head together, from the root down. A label pays for what it would
 * cost the word's own dependents, so an auxiliary that has a subject can become a verb.
 */
final class JointLabelling {
  /** Far above any difference of scores, but finite, since a label that is given must stay. */
  private static final double PENALTY = 1e3;

  private final TreeConstraints constraints;
  private final Sentence sentence;
  private final Heads heads;
  private final int[][] dependents;
  private final List<String> labels;

  JointLabelling(TreeConstraints constraints, Sentence sentence, DependencyTree tree) {
    this.constraints = constraints;
    this.sentence = sentence;
    heads = tree.heads();
    dependents = heads.dependents();
    labels = new ArrayList<>(tree.labels());
  }

  boolean isAllowed() {
    return IntStream.rangeClosed(1, heads.size()).allMatch(this::isAllowedUnder);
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
    return new DependencyTree(heads, labels);
  }

  private boolean isAllowedUnder(int head) {
    if (dependents[head].length == 0) {
      return true;
    }
    List<String> family = new ArrayList<>(dependents[head].length);
    for (int word : dependents[head]) {
      family.add(label(word));
      if (!fits(word, label(word))) {
        return false;
      }
      Set<String> ruledOut = constraints.rule(label(word)).dependents();
      for (int below : dependents[word]) {
        if (ruledOut.contains(label(below))) {
          return false;
        }
      }
    }
    return Siblings.conflict(family, constraints::excludes, word -> false) == null;
  }

  private void relabelUnder(int head, IntFunction<List<ScoredLabel>> choices) {
    List<String> best =
        Siblings.best(
            Arrays.stream(dependents[head]).mapToObj(word -> weighed(word, choices)).toList(),
            constraints::excludes);
    for (int i = 0; i < best.size(); i++) {
      labels.set(dependents[head][i] - 1, best.get(i));
    }
  }

  private List<ScoredLabel> weighed(int word, IntFunction<List<ScoredLabel>> choices) {
    List<ScoredLabel> weighed = new ArrayList<>();
    for (ScoredLabel choice : choices.apply(word)) {
      double score = choice.score() - (fits(word, choice.label()) ? 0 : PENALTY);
      Set<String> ruledOut = constraints.rule(choice.label()).dependents();
      for (int below : dependents[word]) {
        score -= ruledOut.contains(label(below)) ? regret(choices.apply(below), ruledOut) : 0;
      }
      weighed.add(new ScoredLabel(choice.label(), score));
    }
    return weighed;
  }

  /** Returns what a word loses if it may not have some labels. */
  private static double regret(List<ScoredLabel> choices, Set<String> ruledOut) {
    double free = Double.NEGATIVE_INFINITY;
    double bound = Double.NEGATIVE_INFINITY;
    for (ScoredLabel choice : choices) {
      if (choice.score() > bound) {
        free = Math.max(free, choice.score());
        bound = Math.max(bound, choice.score() - (ruledOut.contains(choice.label()) ? PENALTY : 0));
      }
    }
    return free - bound;
  }

  private boolean fits(int word, String label) {
    int head = heads.head(word);
    return constraints.rule(label).fits(sentence, head, word)
        && !constraints.rule(label(head)).dependents().contains(label);
  }

  private String label(int word) {
    return labels.get(word - 1);
  }
}

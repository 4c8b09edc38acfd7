package org.spinney.neural;

import java.util.ArrayList;
import java.util.List;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Parsed;

/**
 * A teacher's best tree, and the other heads that it gives some words. A student learns the whole
 * distribution over each word's heads.
 */
public record SilverTree(Parsed<DependencyTree> best, List<Rival> rivals) {
  /** Less likely heads would take memory and teach nothing. */
  private static final double MIN_PROBABILITY = 0.01;

  /** A head that the best tree does not give a word. */
  public record Rival(int dependent, int head, float probability) {}

  /** Takes the other trees of the teacher's list, with the probability of each. */
  public static SilverTree of(
      Parsed<DependencyTree> best, List<Heads> others, double[] probabilities) {
    List<Rival> rivals = new ArrayList<>();
    for (int word = 1; word <= best.tree().size(); word++) {
      int dependent = word;
      others.stream()
          .mapToInt(other -> other.head(dependent))
          .distinct()
          .filter(head -> head != best.tree().head(dependent))
          .mapToObj(head -> rival(dependent, head, others, probabilities))
          .filter(rival -> rival.probability() >= MIN_PROBABILITY)
          .forEach(rivals::add);
    }
    return new SilverTree(best, List.copyOf(rivals));
  }

  private static Rival rival(int dependent, int head, List<Heads> trees, double[] probabilities) {
    double sum = 0;
    for (int i = 0; i < trees.size(); i++) {
      sum += trees.get(i).head(dependent) == head ? probabilities[i] : 0;
    }
    return new Rival(dependent, head, (float) sum);
  }
}

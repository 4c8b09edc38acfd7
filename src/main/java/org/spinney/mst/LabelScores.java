package org.spinney.mst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spinney.constraint.ScoredLabel;
import org.spinney.learn.Scores;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;

/** The log probabilities of the labels that each arc of one tree may have. */
final class LabelScores {
  private final DependencyTree tree;

  /** By word. One whose label was given has no choices. */
  private final List<List<ScoredLabel>> choices;

  LabelScores(ScoredSentence scored, DependencyTree tree, Set<Integer> given) {
    this.tree = tree;
    IntFunction<List<ScoredLabel>> raw = scored.labelChoices(tree.heads());
    choices =
        IntStream.rangeClosed(1, tree.size())
            .mapToObj(
                word -> given.contains(word) ? List.<ScoredLabel>of() : normalised(raw.apply(word)))
            .toList();
  }

  /** Turns a labeler's scores into log probabilities. */
  private static List<ScoredLabel> normalised(List<ScoredLabel> choices) {
    double[] logProbabilities = Scores.logSoftmax(scaled(choices));
    return IntStream.range(0, logProbabilities.length)
        .mapToObj(i -> new ScoredLabel(choices.get(i).label(), logProbabilities[i]))
        .toList();
  }

  /** Returns a labeler's scores on the scale of log probabilities. */
  static double[] scaled(List<ScoredLabel> choices) {
    double[] scores = new double[choices.size()];
    Arrays.setAll(scores, i -> Tuning.DEFAULT_SCALE * choices.get(i).score());
    return scores;
  }

  /** Returns the log probability of the tree's own labels. */
  double total() {
    return IntStream.rangeClosed(1, tree.size()).mapToDouble(this::own).sum();
  }

  /** A label that the arc may not have counts as the worst that it may. */
  private double own(int word) {
    double worst = 0;
    for (ScoredLabel choice : choices.get(word - 1)) {
      if (choice.label().equals(tree.label(word))) {
        return choice.score();
      }
      worst = Math.min(worst, choice.score());
    }
    return worst;
  }

  /** Returns the trees that differ in one label and would score above a floor. */
  List<Candidate<DependencyTree>> alternatives(double score, double floor) {
    List<Candidate<DependencyTree>> found = new ArrayList<>();
    for (int word = 1; word <= tree.size(); word++) {
      double rest = score - own(word);
      for (ScoredLabel choice : choices.get(word - 1)) {
        if (rest + choice.score() > floor && !choice.label().equals(tree.label(word))) {
          List<String> labels = new ArrayList<>(tree.labels());
          labels.set(word - 1, choice.label());
          found.add(
              new Candidate<>(new DependencyTree(tree.heads(), labels), rest + choice.score()));
        }
      }
    }
    return found;
  }
}

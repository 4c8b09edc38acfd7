package org.spinney.mst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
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

  private LabelScores(DependencyTree tree, List<List<ScoredLabel>> choices) {
    this.tree = tree;
    this.choices = choices;
  }

  /** Scores each of a sentence's trees. Choices that several share are normalised once. */
  static List<LabelScores> of(
      ScoredSentence scored, List<DependencyTree> trees, Set<Integer> given) {
    IdentityHashMap<List<ScoredLabel>, List<ScoredLabel>> known = new IdentityHashMap<>();
    List<LabelScores> all = new ArrayList<>();
    for (DependencyTree tree : trees) {
      IntFunction<List<ScoredLabel>> raw = scored.labelChoices(tree.heads());
      List<List<ScoredLabel>> choices = new ArrayList<>(tree.size());
      for (int word = 1; word <= tree.size(); word++) {
        choices.add(
            given.contains(word)
                ? List.of()
                : known.computeIfAbsent(raw.apply(word), LabelScores::normalised));
      }
      all.add(new LabelScores(tree, choices));
    }
    return all;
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

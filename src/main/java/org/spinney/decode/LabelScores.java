package org.spinney.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.spinney.graph.GivenArcs;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;

/**
 * The log probabilities of the labels that each arc of one tree may have.
 *
 * @param choices gives the labels that the word at a position may have
 * @param given arcs that the user has given. A word whose label is given can have no other
 */
public record LabelScores(DependencyTree tree, IntFunction<LabelChoices> choices, GivenArcs given) {

  public static LabelScores of(ScoredSentence scored, DependencyTree tree, GivenArcs given) {
    return new LabelScores(tree, scored.labelChoices(tree.heads()), given);
  }

  /**
   * Returns the log probability of the tree's own labels. One that was given without its head
   * counts, since it says which head fits.
   */
  public double total() {
    double total = 0;
    for (int word = 1; word <= tree.size(); word++) {
      total +=
          given.hasLabel(word) && !given.labels().containsKey(word)
              ? 0
              : choices.apply(word).logProbability(tree.label(word));
    }
    return total;
  }

  /** Returns the trees that differ in one label and would score above a floor. */
  List<Candidate<DependencyTree>> alternatives(double score, double floor) {
    List<Candidate<DependencyTree>> found = new ArrayList<>();
    for (int word = 1; word <= tree.size(); word++) {
      if (!given.hasLabel(word)) {
        addAlternatives(word, score, floor, found);
      }
    }
    return found;
  }

  private void addAlternatives(
      int word, double score, double floor, List<Candidate<DependencyTree>> found) {
    LabelChoices own = choices.apply(word);
    double rest = score - own.logProbability(tree.label(word));
    for (String label : own.labels()) {
      double changed = rest + own.logProbability(label);
      if (changed > floor && !label.equals(tree.label(word))) {
        List<String> labels = new ArrayList<>(tree.labels());
        labels.set(word - 1, label);
        found.add(new Candidate<>(new DependencyTree(tree.heads(), labels), changed));
      }
    }
  }
}

package org.spinney.uima.convert;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.List;
import org.spinney.learn.Scores;
import org.spinney.syntax.KBest;

/**
 * A k-best list with all that a {@code ParseList} says of its candidates.
 *
 * @param entries the candidates, best first
 */
public record Ranking<T>(List<Entry<T>> entries) {

  /**
   * One candidate.
   *
   * @param score the parser's score
   * @param probability its probability within the list
   * @param headProbabilities the probability of each word's head; empty if not known
   */
  public record Entry<T>(T tree, double score, double probability, DoubleList headProbabilities) {}

  /** Ranks a parser's list, with the probabilities of each tree's heads if there are any. */
  public static <T> Ranking<T> of(KBest<T> trees, List<double[]> headProbabilities) {
    double[] scores = trees.scores();
    double[] probabilities = Scores.softmax(scores);
    List<Entry<T>> entries = new ArrayList<>(trees.size());
    for (int i = 0; i < trees.size(); i++) {
      entries.add(
          new Entry<>(
              trees.tree(i),
              scores[i],
              probabilities[i],
              headProbabilities.isEmpty()
                  ? DoubleList.of()
                  : DoubleList.of(headProbabilities.get(i))));
    }
    return new Ranking<>(entries);
  }

  public Entry<T> best() {
    return entries.get(0);
  }
}

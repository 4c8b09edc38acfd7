package org.spinney.decode;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;

/**
 * What a reranker makes of a list, in the list's order.
 *
 * @param votes each candidate's share of the votes; all zero unless the learner votes
 */
public record RerankerScores(double[] scores, double[] votes) {

  /** Returns the candidates' indexes, best first: by votes, then by score, then as they were. */
  public IntList order() {
    IntList order = IntArrayList.toList(IntStream.range(0, scores.length));
    order.sort(
        (int a, int b) ->
            votes[a] != votes[b]
                ? Double.compare(votes[b], votes[a])
                : Double.compare(scores[b], scores[a]));
    return order;
  }
}

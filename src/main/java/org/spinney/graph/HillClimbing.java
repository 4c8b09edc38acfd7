package org.spinney.graph;

import java.util.Arrays;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;

/**
 * The approximate search of McDonald and Pereira (2006) for trees with crossing arcs: it moves one
 * word at a time to whichever head gains the most, until no move gains.
 */
public final class HillClimbing {
  /** A smaller gain may be a rounding error, which could go round in circles. */
  private static final double MIN_GAIN = 1e-9;

  private final CandidateArcs arcs;
  private final RootRule rule;
  private final PartScorer scorer;
  private final int[] family;

  /** Prepares to search among some arcs. */
  public HillClimbing(CandidateArcs arcs, RootRule rule, PartScorer scorer) {
    this.arcs = arcs;
    this.rule = rule;
    this.scorer = scorer;
    this.family = new int[arcs.size()];
  }

  /** Returns the tree at the top of the hill that a tree of candidate arcs stands on. */
  public Candidate<Heads> climb(Heads start) {
    Heads tree = start;
    for (int arc = bestMove(tree); arc >= 0; arc = bestMove(tree)) {
      tree = tree.with(arcs.head(arc), arcs.dependent(arc));
    }
    return new Candidate<>(tree, scorer.score(tree));
  }

  private int bestMove(Heads tree) {
    int[] heads = tree.toArray();
    double[] families = new double[tree.size() + 1];
    Arrays.setAll(families, head -> scoreFamily(heads, head));
    double bestGain = MIN_GAIN;
    int best = -1;
    for (int arc = 0; arc < arcs.count(); arc++) {
      int to = arcs.head(arc);
      int word = arcs.dependent(arc);
      int from = tree.head(word);
      if (to != from && !(rule == RootRule.SINGLE && to == 0) && !tree.dominates(word, to)) {
        heads[word - 1] = to;
        double gain =
            scoreFamily(heads, from)
                - families[from]
                + scoreFamily(heads, to)
                - families[to]
                + scoreFamily(heads, word)
                - families[word];
        heads[word - 1] = from;
        if (gain > bestGain) {
          bestGain = gain;
          best = arc;
        }
      }
    }
    return best;
  }

  private double scoreFamily(int[] heads, int head) {
    int count = 0;
    for (int arc = arcs.firstArc(head); arc < arcs.firstArc(head + 1); arc++) {
      if (heads[arcs.dependent(arc) - 1] == head) {
        family[count++] = arcs.dependent(arc);
      }
    }
    return scorer.scoreFamily(
        head == 0 ? PartScorer.NO_GRANDPARENT : heads[head - 1], head, family, count);
  }
}

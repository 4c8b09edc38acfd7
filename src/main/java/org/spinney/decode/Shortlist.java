package org.spinney.decode;

import java.util.stream.IntStream;
import org.spinney.graph.Arborescences;
import org.spinney.graph.ArcMarginals;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.MatrixTree;
import org.spinney.graph.RootRule;

/** The arcs that a model of arcs finds likely, for a {@link Rescorer} to choose among. */
public final class Shortlist implements CandidateArcs.ArcFilter {
  private final ArcScores scores;
  private final RootRule rule;
  private final ArcMarginals marginals;
  private final CandidateArcs.ArcFilter likely;

  /** Takes the scores of all arcs, and the factor that makes calibrated log weights of them. */
  public Shortlist(ArcScores scores, RootRule rule, double scale) {
    this.scores = scores;
    this.rule = rule;
    marginals = MatrixTree.marginals(scores, rule, scale);
    likely =
        Pruning.MODERATE.filter(scores, marginals, Arborescences.kBest(scores, rule, 1).best());
  }

  public ArcScores scores() {
    return scores;
  }

  public RootRule rule() {
    return rule;
  }

  @Override
  public boolean keeps(int head, int dependent) {
    return likely.keeps(head, dependent);
  }

  /** Returns the probability that a word's right head is on the list. */
  public double survival(int word) {
    return IntStream.rangeClosed(0, scores.size())
        .filter(head -> keeps(head, word))
        .mapToDouble(head -> marginals.get(head, word))
        .sum();
  }
}

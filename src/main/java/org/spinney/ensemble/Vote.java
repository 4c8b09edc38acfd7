package org.spinney.ensemble;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spinney.decode.Consensus;
import org.spinney.eval.ArcVotes;
import org.spinney.eval.AttachmentLoss;
import org.spinney.graph.RootRule;
import org.spinney.learn.Scores;
import org.spinney.syntax.DependencyTree;

/**
 * The tree whose arcs have the most votes in all (Sagae and Lavie 2006).
 *
 * @param shares the share of the votes for each word's head
 */
public record Vote(DependencyTree tree, DoubleList shares) {
  /** Breaks ties in favour of the earlier voter. */
  private static final double SENIORITY = 1e-5;

  /**
   * Reparses some trees of one sentence. The result has one root if any of them has.
   *
   * @param weights the positive weight of each tree's votes
   */
  public static Vote among(List<DependencyTree> trees, double[] weights, boolean projective) {
    double[] shares = weights.clone();
    Scores.normalise(shares);
    double[] untied = new double[shares.length];
    Arrays.setAll(untied, voter -> shares[voter] + SENIORITY * (shares.length - voter));
    RootRule rule =
        trees.stream().anyMatch(tree -> tree.heads().rootCount() == 1)
            ? RootRule.SINGLE
            : RootRule.MULTIPLE;
    DependencyTree winner =
        new Consensus(AttachmentLoss.UNLABELLED, projective).of(trees, untied, rule);
    ArcVotes votes = new ArcVotes(trees, shares);
    return new Vote(
        winner,
        DoubleList.of(
            IntStream.rangeClosed(1, winner.size())
                .mapToDouble(word -> Math.min(1, votes.share(winner.head(word), word)))
                .toArray()));
  }
}

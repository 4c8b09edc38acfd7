package org.spinney.decode;

import java.util.List;
import java.util.stream.IntStream;
import org.spinney.eval.ArcVotes;
import org.spinney.eval.AttachmentLoss;
import org.spinney.graph.Arborescences;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.Eisner;
import org.spinney.graph.PartScorer;
import org.spinney.graph.RootRule;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;

/**
 * Finds the dependency tree that agrees most with some weighted trees. The expected gain of a tree
 * is a sum over its arcs, so the best is a maximum spanning tree over the arcs' shares of the
 * weight. An arc that every tree has is kept, as arcs that the user gave must be.
 *
 * @param projective whether the result may have no crossing arcs
 */
public record Consensus(AttachmentLoss loss, boolean projective) {
  /** Among equally good trees, this prefers the one with the fewest arcs that no candidate has. */
  private static final double UNSEEN_ARC = -1e-9;

  /**
   * In a longer sentence Eisner's algorithm is offered only the arcs of the list, to bound memory.
   */
  private static final int MAX_DENSE_CHART = 60;

  /** Returns the tree of least risk under a root rule that one of the trees obeys. */
  public DependencyTree of(List<DependencyTree> trees, double[] probabilities, RootRule rule) {
    ArcVotes votes = new ArcVotes(trees, probabilities);
    ArcScores gains = gains(votes);
    Heads free = Arborescences.kBest(gains, rule, 1).best();
    Heads heads = projective && !free.isProjective() ? bestProjective(gains, rule, free) : free;
    return new DependencyTree(
        heads,
        IntStream.rangeClosed(1, heads.size())
            .mapToObj(word -> label(votes, heads.head(word), word, trees.get(0)))
            .toList());
  }

  private ArcScores gains(ArcVotes votes) {
    ArcScores gains = new ArcScores(votes.size());
    for (int word = 1; word <= votes.size(); word++) {
      int[] heads = votes.heads(word);
      for (int head = 0; heads.length > 1 && head <= votes.size(); head++) {
        gains.set(head, word, UNSEEN_ARC);
      }
      for (int head : heads) {
        gains.set(
            head,
            word,
            loss.gain(
                votes, head, word, votes.bestLabel(other -> other == head, word).orElseThrow()));
      }
    }
    return gains;
  }

  /** Returns the best projective tree, or the unrestricted one if the kept arcs allow none. */
  private static Heads bestProjective(ArcScores gains, RootRule rule, Heads free) {
    Heads lifted = Eisner.projectivize(free);
    CandidateArcs arcs =
        new CandidateArcs(
            gains.size(),
            (head, word) ->
                gains.allows(head, word)
                    && (gains.size() <= MAX_DENSE_CHART
                        || gains.get(head, word) >= 0
                        || head == lifted.head(word)));
    Eisner chart = Eisner.of(arcs, rule, false);
    return chart == null ? free : chart.kBest(chart.score(PartScorer.firstOrder(gains)), 1).best();
  }

  /**
   * An arc that no candidate has takes a label of the word's other arcs, and a root's stays apart.
   */
  private static String label(ArcVotes votes, int head, int word, DependencyTree first) {
    return votes
        .bestLabel(other -> other == head, word)
        .or(() -> votes.bestLabel(other -> (other == 0) == (head == 0), word))
        .orElseGet(() -> head == 0 ? first.label(first.heads().dependents()[0][0]) : "dep");
  }
}

package org.spinney.mst;

import org.spinney.decode.Pruning;
import org.spinney.graph.Arborescences;
import org.spinney.graph.ArcMarginals;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.MatrixTree;
import org.spinney.graph.RootRule;
import org.spinney.mst.features.GuidedArcs;
import org.spinney.syntax.Heads;

/**
 * What the first-order parser makes of a sentence, for the second-order model to build on: its best
 * tree, and the candidate arcs with the probability and the label that each would have.
 */
final class Guide implements GuidedArcs {
  private static final int BELIEF_LEVELS = 12;

  private final Heads tree;
  private final CandidateArcs arcs;
  private final byte[] beliefs;
  private final int[] labels;
  private final float[] survival;

  private Guide(Heads tree, CandidateArcs arcs) {
    this.tree = tree;
    this.arcs = arcs;
    this.beliefs = new byte[arcs.count()];
    this.labels = new int[arcs.count()];
    this.survival = new float[tree.size() + 1];
  }

  /** Keeps the arcs that the first-order model finds likely. */
  static Guide of(ArcScores scores, RootRule rule, SentenceLabeler labeler, Pruning pruning) {
    Heads tree = Arborescences.kBest(scores, rule, 1).best();
    ArcMarginals marginals = MatrixTree.marginals(scores, rule, 1);
    return of(tree, marginals, labeler, pruning.filter(scores, marginals, tree));
  }

  /** Keeps the arcs that another model has chosen, and those of the first-order model's tree. */
  static Guide of(
      ArcScores scores, RootRule rule, SentenceLabeler labeler, CandidateArcs.ArcFilter chosen) {
    Heads tree = Arborescences.kBest(scores, rule, 1).best();
    return of(
        tree,
        MatrixTree.marginals(scores, rule, 1),
        labeler,
        (head, dependent) -> head == tree.head(dependent) || chosen.keeps(head, dependent));
  }

  private static Guide of(
      Heads tree, ArcMarginals marginals, SentenceLabeler labeler, CandidateArcs.ArcFilter kept) {
    Guide guide = new Guide(tree, new CandidateArcs(tree.size(), kept));
    SentenceLabeler.ArcLabels labels = labeler.around(tree);
    for (int arc = 0; arc < guide.arcs.count(); arc++) {
      int head = guide.arcs.head(arc);
      int dependent = guide.arcs.dependent(arc);
      guide.beliefs[arc] = belief(marginals.get(head, dependent));
      guide.survival[dependent] += (float) marginals.get(head, dependent);
      guide.labels[arc] = labels.best(head, dependent).hashCode();
    }
    return guide;
  }

  /** Returns the rounded log-odds, shifted to start at zero. */
  private static byte belief(double probability) {
    double logOdds = Math.log(probability / Math.max(1e-9, 1 - probability));
    return (byte)
        Math.max(0, Math.min(BELIEF_LEVELS - 1, Math.round(logOdds + BELIEF_LEVELS / 2.0)));
  }

  @Override
  public Heads tree() {
    return tree;
  }

  /** Returns the first-order probability of all of a word's candidate heads together. */
  double survival(int word) {
    return survival[word];
  }

  CandidateArcs arcs() {
    return arcs;
  }

  @Override
  public int indexOf(int head, int dependent) {
    return arcs.indexOf(head, dependent);
  }

  @Override
  public int belief(int arc) {
    return beliefs[arc];
  }

  @Override
  public int head(int arc) {
    return arcs.head(arc);
  }

  @Override
  public int dependent(int arc) {
    return arcs.dependent(arc);
  }

  @Override
  public int label(int arc) {
    return labels[arc];
  }
}

package org.spinney.mst;

import org.spinney.graph.Arborescences;
import org.spinney.graph.ArcMarginals;
import org.spinney.graph.ArcScores;
import org.spinney.graph.MatrixTree;
import org.spinney.graph.RootRule;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/** Exact search among all trees, for a model of arcs alone. */
record SpanningTreeSearch(ArcScores scores, RootRule rule) implements Search {

  @Override
  public KBest<Heads> kBest(int k) {
    return Arborescences.kBest(scores, rule, k);
  }

  @Override
  public ArcMarginals marginals() {
    return MatrixTree.marginals(scores, rule, 1);
  }
}

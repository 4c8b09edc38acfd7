package org.spinney.graph;

import java.util.Iterator;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;

/** Exact search among all trees, for a model of arcs alone. */
public record SpanningTreeSearch(ArcScores scores, RootRule rule) implements Search {

  @Override
  public Iterator<Candidate<Heads>> trees() {
    return Arborescences.of(scores, rule);
  }

  @Override
  public ArcMarginals marginals() {
    return MatrixTree.marginals(scores, rule, 1);
  }
}

package org.spinney.graph;

import java.util.Iterator;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;

/** The unlabelled trees of one sentence under a model, ready to be listed or summed over. */
public interface Search {

  /** Lists the trees, best first. There is at least one, and each is found when it is asked for. */
  Iterator<Candidate<Heads>> trees();

  ArcMarginals marginals();
}

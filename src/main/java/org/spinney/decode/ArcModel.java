package org.spinney.decode;

import java.util.List;
import org.spinney.graph.ArcScores;
import org.spinney.graph.RootRule;
import org.spinney.syntax.Arc;

/**
 * One sentence under a model that scores each arc, and each label of an arc, without regard to the
 * rest of the tree.
 */
public interface ArcModel {
  /** Returns the log probability of each head of each word. */
  ArcScores arcs();

  /**
   * Returns for each of some arcs the score of every label, in the order of {@link LabelSet#all}.
   */
  List<double[]> labels(List<Arc> arcs);

  LabelSet labelSet();

  RootRule rootRule();

  /** Returns so many words, which come after {@code offset} others, as a sentence. */
  ArcModel piece(int offset, int size);
}

package org.spinney.decode;

import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.spinney.graph.GivenArcs;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Sentence;

/**
 * One sentence under a model that adds its scores to those of another, which has chosen the likely
 * arcs.
 */
public interface Rescorer {
  /**
   * Returns the search in which a tree's score is the sum of another model's arc scores and a
   * multiple of this model's scores.
   *
   * @param likely what the other model has chosen, with the given arcs already required
   */
  Searches searchBeside(Shortlist likely, double weight, GivenArcs given, ParseOptions options);

  /** Returns, for a word of a tree, the score of any label on its arc. */
  IntFunction<ToDoubleFunction<String>> labelScores(Heads tree);

  /** Returns some of the words, which come after {@code offset} others, as a sentence. */
  Rescorer piece(Sentence words, int offset);
}

package org.spinney.decode;

import java.util.function.IntFunction;
import org.spinney.constraint.TreeConstraints;
import org.spinney.graph.GivenArcs;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** One sentence under a model: all that {@link Decoding} needs to know of that model. */
public interface ScoredSentence {
  Sentence sentence();

  /** Returns the unlabelled trees that contain some given arcs. */
  Searches search(GivenArcs given, ParseOptions options);

  /** Gives each arc its best label, whatever the others have. */
  KBest<DependencyTree> label(KBest<Heads> trees);

  /** Returns, for a word of a tree, every label that its arc may have. */
  IntFunction<LabelChoices> labelChoices(Heads tree);

  /** Returns what the trees are to obey. */
  TreeConstraints constraints();

  /** Returns some of the words, which come after {@code offset} others, as a sentence. */
  ScoredSentence piece(Sentence words, int offset);
}

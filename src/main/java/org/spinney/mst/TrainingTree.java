package org.spinney.mst;

import java.util.List;
import java.util.function.UnaryOperator;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Gaps;
import org.spinney.syntax.Sentence;

/**
 * A gold tree with two versions of its sentence. A parser that learns from both holds up on a
 * tagger's mistakes, and still makes full use of tags that are right.
 *
 * @param gold the sentence with the treebank's tags
 * @param predicted the sentence with the tags of a tagger that was trained without it
 * @param gaps the parts of the tree that are not annotated
 */
public record TrainingTree(DependencyTree tree, Sentence gold, Sentence predicted, Gaps gaps) {
  /** For a tree that is annotated throughout. */
  public TrainingTree(DependencyTree tree, Sentence gold, Sentence predicted) {
    this(tree, gold, predicted, Gaps.NONE);
  }

  /**
   * Returns the arcs whose heads are guesses. A search that keeps them has no choice to get wrong
   * there.
   */
  public List<Arc> guessedArcs() {
    return gaps.isEmpty()
        ? List.of()
        : tree.arcs().stream().filter(arc -> !gaps.hasHead(arc.dependent())).toList();
  }

  /** Returns this tree with the same change to both versions of its sentence. */
  public TrainingTree map(UnaryOperator<Sentence> change) {
    return new TrainingTree(tree, change.apply(gold), change.apply(predicted), gaps);
  }

  /** Returns the version to learn from in a pass. Half the sentences have each, and they swap. */
  public Sentence sentence(int pass) {
    return usesGold(pass) ? gold : predicted;
  }

  /** Tells whether a pass has the treebank's own tags. */
  public boolean usesGold(int pass) {
    return ((pass + tree.heads().hashCode()) & 1) == 0;
  }
}

package org.spinney.decode;

import org.spinney.syntax.KBest;
import org.spinney.syntax.Loss;
import org.spinney.syntax.Sentence;

/**
 * A sentence with its right tree, and the list that a parser which had not seen it made.
 *
 * @param goldTags whether the parser read the treebank's own tags
 */
public record Example<T>(Sentence sentence, KBest<T> list, T gold, boolean goldTags) {
  /** Creates an example whose tags were predicted. */
  public Example(Sentence sentence, KBest<T> list, T gold) {
    this(sentence, list, gold, false);
  }

  /**
   * Returns each candidate's loss in words, so that a mistake weighs the same in a long sentence.
   */
  public double[] losses(Loss<T> loss) {
    return list.trees().stream()
        .mapToDouble(tree -> sentence.size() * loss.between(gold, tree))
        .toArray();
  }
}

package org.spinney.decode;

import java.util.List;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Loss;
import org.spinney.syntax.Sentence;

/**
 * A sentence with its right tree, and the list that a parser which had not seen it made.
 *
 * @param goldTags whether the parser read the treebank's own tags
 * @param headProbabilities the parser's probability of each head of each tree, or none
 */
public record Example<T>(
    Sentence sentence, KBest<T> list, T gold, boolean goldTags, List<double[]> headProbabilities) {
  /** Creates an example whose tags were predicted. */
  public Example(Sentence sentence, KBest<T> list, T gold) {
    this(sentence, list, gold, false, List.of());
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

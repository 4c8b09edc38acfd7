package org.spinney.eval;

import java.util.List;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Loss;

/**
 * The share of words with a wrong arc. Its risks take linear time, since it is a sum over words.
 */
public enum AttachmentLoss implements Loss<DependencyTree> {
  /** An arc is wrong if its head is. */
  UNLABELLED(0),
  /** A wrong label costs half as much as a wrong head. */
  MIXED(0.5),
  /** An arc is wrong if its head or its label is. */
  LABELLED(1);

  private final double labelCost;

  AttachmentLoss(double labelCost) {
    this.labelCost = labelCost;
  }

  @Override
  public double between(DependencyTree right, DependencyTree chosen) {
    double errors = 0;
    for (int word = 1; word <= right.size(); word++) {
      errors +=
          right.head(word) != chosen.head(word)
              ? 1
              : right.label(word).equals(chosen.label(word)) ? 0 : labelCost;
    }
    return errors / Math.max(1, right.size());
  }

  @Override
  public double[] risks(List<DependencyTree> trees, double[] probabilities) {
    ArcVotes votes = new ArcVotes(trees, probabilities);
    return trees.stream().mapToDouble(tree -> risk(votes, tree)).toArray();
  }

  /** Returns the expected loss of any tree of the sentence. */
  public double risk(ArcVotes votes, DependencyTree tree) {
    double errors = 0;
    for (int word = 1; word <= tree.size(); word++) {
      errors += 1 - gain(votes, tree.head(word), word, tree.label(word));
    }
    return Math.max(0, errors / Math.max(1, tree.size()));
  }

  /** Returns how much of a right arc one expects to get by choosing an arc. */
  public double gain(ArcVotes votes, int head, int dependent, String label) {
    return (1 - labelCost) * votes.share(head, dependent)
        + labelCost * votes.share(head, dependent, label);
  }
}

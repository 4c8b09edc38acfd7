package org.spinney.rerank;

import java.util.List;
import org.spinney.learn.SharedParts;
import org.spinney.store.Storable;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Loss;
import org.spinney.syntax.Sentence;

/**
 * All that a reranker needs to know of one kind of tree and of the parser that makes it. It is
 * stored with the reranker, which so needs no other model.
 */
public interface TreeKind<T> extends Storable {

  Class<T> type();

  Loss<T> loss();

  /** Describes each tree by features that were designed for this kind. */
  void describe(Sentence sentence, List<T> trees, SharedParts parts);

  /** Describes each tree by the gradient of its log probability under the parser's model. */
  void describeGradient(Sentence sentence, List<T> trees, SharedParts parts);

  default boolean hasJudges() {
    return false;
  }

  /** Returns the dense scores that other parsers give some trees: an array for each score. */
  default List<double[]> judge(Sentence sentence, List<T> trees) {
    return List.of();
  }

  /** Returns a tree in the form whose fragments the tree kernel counts. */
  ConstituentTree asRules(Sentence sentence, T tree);

  /** Returns this kind without the parser's model, which only the gradient needs. */
  TreeKind<T> withoutGradient();
}

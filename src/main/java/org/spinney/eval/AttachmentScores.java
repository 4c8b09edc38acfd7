package org.spinney.eval;

import java.util.List;
import java.util.function.Function;
import org.spinney.format.Decimals;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

/** Attachment scores of trees over the gold words, for use while training. */
public record AttachmentScores(double unlabelled, double labelled) {

  /** Scores a parser on a treebank. Label subtypes do not count. */
  public static AttachmentScores of(
      List<Parsed<DependencyTree>> treebank, Function<Sentence, DependencyTree> parser) {
    long words = 0;
    long heads = 0;
    long arcs = 0;
    for (Parsed<DependencyTree> gold : treebank) {
      DependencyTree tree = parser.apply(gold.sentence());
      words += tree.size();
      heads += tree.heads().sharedWith(gold.tree().heads());
      arcs += tree.sharedWith(gold.tree());
    }
    return new AttachmentScores(Count.ratio(heads, words), Count.ratio(arcs, words));
  }

  @Override
  public String toString() {
    return "UAS " + Decimals.percent(unlabelled) + ", LAS " + Decimals.percent(labelled);
  }
}

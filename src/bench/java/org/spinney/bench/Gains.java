package org.spinney.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.spinney.eval.Count;
import org.spinney.eval.Significance;
import org.spinney.format.Decimals;
import org.spinney.syntax.DependencyTree;

/** The cells of a table that compares systems sentence by sentence. */
final class Gains {
  private Gains() {}

  static String score(List<Count> counts) {
    return Decimals.percent(Count.sum(counts).f1());
  }

  /** Returns two cells: a score, and its gain over a baseline with the p-value. */
  static String cells(List<Count> counts, List<Count> baseline) {
    if (counts.equals(baseline)) {
      return score(counts) + " | ";
    }
    double gain = Count.sum(counts).f1() - Count.sum(baseline).f1();
    return "%s | %s%s, p = %s"
        .formatted(
            score(counts),
            gain < 0 ? "−" : "+",
            Decimals.percent(Math.abs(gain)),
            Decimals.fixed(Significance.pValue(baseline, counts), 4));
  }

  /** Counts a tree's right heads, or its right heads with the right relation. */
  static Count attachments(DependencyTree gold, DependencyTree found, boolean labelled) {
    long right =
        IntStream.rangeClosed(1, gold.size())
            .filter(word -> gold.head(word) == found.head(word))
            .filter(
                word ->
                    !labelled
                        || DependencyTree.relation(gold.label(word))
                            .equals(DependencyTree.relation(found.label(word))))
            .count();
    return new Count(gold.size(), gold.size(), right);
  }
}

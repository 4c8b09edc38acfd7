package org.spinney.pcfg;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.spinney.learn.MergeLosses;
import org.spinney.syntax.ConstituentTree;

/** The training trees as charts, with what EM does to them. */
final class TreebankCharts {
  private final Skeleton skeleton;
  private final Vocabulary vocabulary;
  private final List<Tree> trees;

  private record Tree(Chart chart, Words words) {}

  TreebankCharts(List<ConstituentTree> treebank) {
    skeleton = Skeleton.of(treebank);
    vocabulary = Vocabulary.of(treebank, skeleton);
    trees =
        treebank.stream()
            .map(
                tree ->
                    new Tree(
                        Objects.requireNonNull(skeleton.chart(tree)),
                        Words.ofTree(tree, vocabulary)))
            .toList();
  }

  Skeleton skeleton() {
    return skeleton;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  Tables zeros(int[] states) {
    return new Tables(skeleton, vocabulary, states);
  }

  /** Returns the plain counts, with one state for each symbol. */
  Tables observedCounts() {
    int[] states = new int[skeleton.symbolCount()];
    Arrays.fill(states, 1);
    Tables counts = zeros(states);
    for (Tree tree : trees) {
      for (int node = 1; node <= tree.chart().goal(); node++) {
        int rule = tree.chart().rule(tree.chart().firstEdge(node));
        countNode(tree, node, new double[] {1}, counts);
        if (rule >= 0) {
          counts.writableRow(rule, 0, 1)[0]++;
        }
      }
    }
    return counts;
  }

  /** The E-step: returns the counts that are expected under a grammar. */
  Tables expectedCounts(Grammar grammar) {
    Tables counts = zeros(grammar.tables().states());
    InsideOutside.RowCounter counter =
        (rule, rowIndex, children, outside, row) -> {
          double[] sums = counts.writableRow(rule, rowIndex, row.length);
          for (int state = 0; state < row.length; state++) {
            sums[state] += children * outside[state] * row[state];
          }
        };
    for (Tree tree : trees) {
      InsideOutside scores = new InsideOutside(tree.chart(), tree.words(), grammar);
      for (int node = 1; scores.hasParse() && node <= tree.chart().goal(); node++) {
        countNode(tree, node, scores.states(node), counts);
        scores.countRules(node, counter);
      }
    }
    return counts;
  }

  private void countNode(Tree tree, int node, double[] states, Tables counts) {
    int symbol = tree.chart().symbol(node);
    InsideOutside.addScaled(states, 1, counts.symbol(symbol));
    int word = Chart.wordOf(tree.chart().rule(tree.chart().firstEdge(node)));
    if (word >= 0) {
      int[] entries = tree.words().entries(word, symbol);
      for (int view = vocabulary.firstTrainedView(entries); view < entries.length; view++) {
        if (entries[view] != Vocabulary.NO_ENTRY) {
          InsideOutside.addScaled(states, 1, counts.entry(entries[view]));
        }
      }
    }
  }

  /** Estimates how much log likelihood each pair of twin states would lose if it were merged. */
  double[][] mergeLosses(Grammar grammar) {
    double[][] losses = new double[skeleton.symbolCount()][];
    Arrays.setAll(losses, symbol -> new double[grammar.tables().states(symbol) / 2]);
    for (Tree tree : trees) {
      InsideOutside scores = new InsideOutside(tree.chart(), tree.words(), grammar);
      for (int node = 1; scores.hasParse() && node <= tree.chart().goal(); node++) {
        int symbol = tree.chart().symbol(node);
        MergeLosses.add(
            scores.inside(node),
            scores.outside(node),
            grammar.tables().symbol(symbol),
            losses[symbol]);
      }
    }
    return losses;
  }
}

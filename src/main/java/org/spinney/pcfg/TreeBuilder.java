package org.spinney.pcfg;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/** Turns a derivation in a chart back into the tree that it is the binarisation of. */
final class TreeBuilder {
  private final Chart chart;
  private final Skeleton skeleton;
  private final Sentence sentence;
  private final IntList parts;
  private final IntFunction<String> suffix;
  private int next;

  private TreeBuilder(
      Chart chart,
      Skeleton skeleton,
      Sentence sentence,
      IntList parts,
      IntFunction<String> suffix) {
    this.suffix = suffix;
    this.chart = chart;
    this.skeleton = skeleton;
    this.sentence = sentence;
    this.parts = parts;
  }

  /**
   * Builds a tree. A word that has an XPOS tag keeps it, whichever the grammar used.
   *
   * @param parts the derivation in {@link Chart#forest}, in preorder
   * @param suffix what to append to the label of each node of the chart
   */
  static ConstituentTree build(
      Chart chart,
      Skeleton skeleton,
      Sentence sentence,
      IntList parts,
      IntFunction<String> suffix) {
    List<ConstituentTree> root = new ArrayList<>();
    new TreeBuilder(chart, skeleton, sentence, parts, suffix).add(chart.goal(), root);
    return root.get(0);
  }

  private void add(int node, List<ConstituentTree> siblings) {
    int edge = parts.getInt(next++) - 1;
    Symbol symbol = skeleton.symbol(chart.symbol(node));
    if (chart.rule(edge) == Chart.IDENTITY) {
      add(chart.left(edge), siblings);
    } else if (symbol.kind() == Symbol.Kind.TAG) {
      Word word = sentence.words().get(Chart.wordOf(chart.rule(edge)));
      siblings.add(
          ConstituentTree.tagged(
              Objects.requireNonNullElse(word.xpos(), symbol.label()) + suffix.apply(node),
              word.form()));
    } else if (symbol.kind() == Symbol.Kind.PREFIX) {
      siblings.addAll(children(edge));
    } else {
      siblings.add(new ConstituentTree(symbol.label() + suffix.apply(node), children(edge)));
    }
  }

  private List<ConstituentTree> children(int edge) {
    List<ConstituentTree> children = new ArrayList<>();
    add(chart.left(edge), children);
    if (chart.right(edge) != Chart.LEAF) {
      add(chart.right(edge), children);
    }
    List<String> chain = skeleton.rule(chart.rule(edge)).chain();
    for (int i = chain.size() - 1; i >= 0; i--) {
      children = List.of(new ConstituentTree(chain.get(i), children));
    }
    return children;
  }
}

package org.spinney.pcfg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.ConstituentTree;

/** Turns a tree into binary and unary rules. Phrases branch to the left: A B C is (A B) C. */
final class Binarizer {
  private final ToIntFunction<Symbol> symbols;
  private final ToIntFunction<Rule> rules;
  private final Chart chart = new Chart();
  private int position;
  private boolean unknown;

  private Binarizer(ToIntFunction<Symbol> symbols, ToIntFunction<Rule> rules) {
    this.symbols = symbols;
    this.rules = rules;
  }

  /** Returns the chart that holds one tree, or null if a rule has no number. */
  static @Nullable Chart chart(
      ConstituentTree tree, ToIntFunction<Symbol> symbols, ToIntFunction<Rule> rules) {
    Binarizer binarizer = new Binarizer(symbols, rules);
    binarizer.add(tree, Symbol.Kind.START);
    return binarizer.unknown ? null : binarizer.chart;
  }

  private int add(ConstituentTree tree, Symbol.Kind kind) {
    if (tree.isTag()) {
      chart.addEdge(Chart.lexical(position++), Chart.LEAF, Chart.LEAF);
      return chart.endNode(symbols.applyAsInt(new Symbol(Symbol.Kind.TAG, tree.label())));
    }
    int parent = symbols.applyAsInt(new Symbol(kind, tree.label()));
    List<ConstituentTree> children = tree.children();
    if (children.size() == 1) {
      return addUnary(parent, children.get(0));
    }
    int left = add(children.get(0), Symbol.Kind.PHRASE);
    for (int i = 1; i < children.size(); i++) {
      int right = add(children.get(i), Symbol.Kind.PHRASE);
      int symbol =
          i == children.size() - 1
              ? parent
              : symbols.applyAsInt(new Symbol(Symbol.Kind.PREFIX, tree.label()));
      left =
          addRule(
              new Rule(symbol, chart.symbol(left), chart.symbol(right), List.of()), left, right);
    }
    return left;
  }

  private int addUnary(int parent, ConstituentTree child) {
    List<String> chain = new ArrayList<>();
    ConstituentTree bottom = child;
    while (!bottom.isTag() && bottom.children().size() == 1) {
      chain.add(bottom.label());
      bottom = bottom.children().get(0);
    }
    int node = add(bottom, Symbol.Kind.PHRASE);
    return addRule(new Rule(parent, chart.symbol(node), Rule.NO_CHILD, chain), node, Chart.LEAF);
  }

  private int addRule(Rule rule, int left, int right) {
    int number = rules.applyAsInt(rule);
    unknown |= number == Skeleton.UNKNOWN || (right != Chart.LEAF && rule.isUnary());
    chart.addEdge(number, left, right);
    return chart.endNode(rule.parent());
  }
}

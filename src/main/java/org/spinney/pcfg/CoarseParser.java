package org.spinney.pcfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first pass over a sentence: inside-outside without latent states over all spans, in O(n³),
 * which leaves the chart of the anchored rules that are likely enough.
 *
 * <p>Each span has two layers. The lower holds what binary and lexical rules make, and the upper
 * what is there after at most one unary rule.
 */
final class CoarseParser {
  private final CoarseGrammar grammar;
  private final int size;
  private final double threshold;
  private final Cell[][] cells;
  private final double[] pairs;
  private final int[] selected;
  private final Chart chart = new Chart();

  /** The scores of one span, by symbol. */
  private static final class Cell {
    final double[] lower;
    final double[] upper;
    final double[] lowerOutside;
    final double[] upperOutside;
    int[] present = {};

    /** The chart's node for each symbol of the upper layer; empty if the span has none. */
    int[] nodes = {};

    /** The symbols that have a node. */
    int[] kept = {};

    Cell(int symbols) {
      lower = new double[symbols];
      upper = new double[symbols];
      lowerOutside = new double[symbols];
      upperOutside = new double[symbols];
    }
  }

  private CoarseParser(CoarseGrammar grammar, int size, double threshold) {
    this.grammar = grammar;
    this.size = size;
    this.threshold = threshold;
    this.selected = new int[grammar.symbols];
    this.cells = new Cell[size][size + 1];
    this.pairs = new double[grammar.rightOfPair.length];
  }

  /** Returns the chart of the edges above a probability, or null if they make no tree. */
  static @Nullable Chart parse(CoarseGrammar grammar, Words words, double threshold) {
    CoarseParser parser = new CoarseParser(grammar, words.size(), threshold);
    for (int width = 1; width <= parser.size; width++) {
      for (int begin = 0; begin + width <= parser.size; begin++) {
        parser.inside(words, begin, begin + width);
      }
    }
    Cell whole = parser.cells[0][parser.size];
    double likelihood = whole.upper[Skeleton.START];
    if (likelihood < Double.MIN_NORMAL || likelihood == Double.POSITIVE_INFINITY) {
      return null;
    }
    whole.upperOutside[Skeleton.START] = 1 / likelihood;
    parser.collect(parser.outside());
    return whole.nodes.length > 0 && whole.nodes[Skeleton.START] > 0 ? parser.chart : null;
  }

  private void inside(Words words, int begin, int end) {
    Cell cell = new Cell(grammar.symbols);
    cells[begin][end] = cell;
    if (end - begin == 1) {
      Arrays.setAll(cell.lower, symbol -> words.weight(begin, symbol));
    } else {
      Arrays.fill(pairs, 0);
      for (int split = begin + 1; split < end; split++) {
        multiply(cells[begin][split], cells[split][end].upper, end - split == 1);
      }
      for (int i = 0; i < grammar.firstUnary; i++) {
        cell.lower[grammar.parents[i]] += grammar.weights[i] * pairs[grammar.children[i]];
      }
    }
    System.arraycopy(cell.lower, 0, cell.upper, 0, grammar.symbols);
    for (int i = grammar.firstUnary; i < grammar.rules.length; i++) {
      cell.upper[grammar.parents[i]] += grammar.weights[i] * cell.lower[grammar.children[i]];
    }
    cell.present = select(symbol -> cell.upper[symbol] > 0);
  }

  private int[] select(IntPredicate test) {
    int count = 0;
    for (int symbol = 0; symbol < grammar.symbols; symbol++) {
      selected[count] = symbol;
      count += test.test(symbol) ? 1 : 0;
    }
    return Arrays.copyOf(selected, count);
  }

  private void multiply(Cell left, double[] right, boolean rightIsWord) {
    for (int symbol : left.present) {
      double score = left.upper[symbol];
      int end = rightIsWord ? grammar.firstPair[symbol + 1] : grammar.firstTagPair[symbol];
      for (int pair = grammar.firstPair[symbol]; pair < end; pair++) {
        pairs[pair] += score * right[grammar.rightOfPair[pair]];
      }
    }
  }

  /** Runs the outside pass, and returns the begin and end of each likely span, widest first. */
  private IntList outside() {
    IntList spans = new IntArrayList();
    for (int width = size; width >= 1; width--) {
      for (int begin = 0; begin + width <= size; begin++) {
        Cell cell = cells[begin][begin + width];
        if (isLikely(cell)) {
          outside(cell, begin, begin + width);
          spans.add(begin);
          spans.add(begin + width);
        }
      }
    }
    return spans;
  }

  private boolean isLikely(Cell cell) {
    for (int symbol : cell.present) {
      if (cell.upper[symbol] * cell.upperOutside[symbol] > threshold) {
        return true;
      }
    }
    return false;
  }

  private void outside(Cell cell, int begin, int end) {
    System.arraycopy(cell.upperOutside, 0, cell.lowerOutside, 0, grammar.symbols);
    for (int i = grammar.firstUnary; i < grammar.rules.length; i++) {
      cell.lowerOutside[grammar.children[i]] +=
          grammar.weights[i] * cell.upperOutside[grammar.parents[i]];
    }
    Arrays.fill(pairs, 0);
    for (int i = 0; i < grammar.firstUnary; i++) {
      pairs[grammar.children[i]] += grammar.weights[i] * cell.lowerOutside[grammar.parents[i]];
    }
    for (int split = begin + 1; split < end; split++) {
      distribute(cells[begin][split], cells[split][end], end - split == 1);
    }
  }

  private void distribute(Cell left, Cell right, boolean rightIsWord) {
    for (int symbol : left.present) {
      double score = left.upper[symbol];
      double sum = 0;
      int end = rightIsWord ? grammar.firstPair[symbol + 1] : grammar.firstTagPair[symbol];
      for (int pair = grammar.firstPair[symbol]; pair < end; pair++) {
        sum += pairs[pair] * right.upper[grammar.rightOfPair[pair]];
        right.upperOutside[grammar.rightOfPair[pair]] += pairs[pair] * score;
      }
      left.upperOutside[symbol] += sum;
    }
  }

  private void collect(IntList spans) {
    for (int i = spans.size() - 2; i >= 0; i -= 2) {
      int begin = spans.getInt(i);
      int end = spans.getInt(i + 1);
      Cell cell = cells[begin][end];
      int[] splits =
          IntStream.range(begin + 1, end)
              .filter(
                  split ->
                      cells[begin][split].nodes.length > 0 && cells[split][end].nodes.length > 0)
              .toArray();
      int[] lowerNodes = new int[grammar.symbols];
      cell.nodes = new int[grammar.symbols];
      for (int symbol : cell.present) {
        if (cell.lower[symbol] * cell.lowerOutside[symbol] > threshold) {
          lowerNodes[symbol] = lowerNode(symbol, begin, end, splits);
        }
      }
      for (int symbol : cell.present) {
        if (cell.upper[symbol] * cell.upperOutside[symbol] > threshold) {
          cell.nodes[symbol] = upperNode(cell, symbol, lowerNodes);
        }
      }
      cell.kept = select(symbol -> cell.nodes[symbol] > 0);
    }
  }

  private int lowerNode(int symbol, int begin, int end, int[] splits) {
    if (end - begin == 1) {
      chart.addEdge(Chart.lexical(begin), Chart.LEAF, Chart.LEAF);
    }
    for (int split : splits) {
      addEdges(
          grammar.binaries[symbol],
          cells[begin][end].lowerOutside[symbol],
          cells[begin][split],
          cells[split][end]);
    }
    return chart.endNode(symbol);
  }

  private void addEdges(int[][] rulesByLeft, double outside, Cell left, Cell right) {
    for (int leftSymbol : left.kept) {
      double needed = threshold / (outside * left.upper[leftSymbol]);
      for (int i : rulesByLeft[leftSymbol]) {
        int rightSymbol = grammar.rightOfPair[grammar.children[i]];
        if (grammar.weights[i] * right.upper[rightSymbol] > needed
            && right.nodes[rightSymbol] > 0) {
          chart.addEdge(grammar.rules[i], left.nodes[leftSymbol], right.nodes[rightSymbol]);
        }
      }
    }
  }

  private int upperNode(Cell cell, int symbol, int[] lowerNodes) {
    if (lowerNodes[symbol] > 0) {
      chart.addEdge(Chart.IDENTITY, lowerNodes[symbol], Chart.LEAF);
    }
    for (int i : grammar.unaries[symbol]) {
      int child = grammar.children[i];
      if (lowerNodes[child] > 0
          && cell.upperOutside[symbol] * grammar.weights[i] * cell.lower[child] > threshold) {
        chart.addEdge(grammar.rules[i], lowerNodes[child], Chart.LEAF);
      }
    }
    return chart.endNode(symbol);
  }
}

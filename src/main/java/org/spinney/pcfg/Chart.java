package org.spinney.pcfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.spinney.graph.Forest;

/**
 * Rules anchored in a sentence. A node is a symbol over a span, and an edge is a way to derive it.
 * Nodes come after those that they are made of, and the last is the goal. Only building changes it.
 */
final class Chart {
  /** The node in the place of a child that an edge does not have. */
  static final int LEAF = Forest.LEAF;

  /** The rule of an edge that passes its child on unchanged, where there could be a unary rule. */
  static final int IDENTITY = -2;

  private final IntArrayList symbols = IntArrayList.of(Rule.NO_CHILD);
  private final IntArrayList firstEdges = IntArrayList.of(0, 0);

  /** For each edge: rule, left child, right child. */
  private final IntArrayList edges = new IntArrayList();

  /** Returns the rule of an edge that makes a tag from the word at an index. */
  static int lexical(int word) {
    return IDENTITY - 1 - word;
  }

  /** Returns the index of a lexical rule's word, or a negative number for any other rule. */
  static int wordOf(int rule) {
    return IDENTITY - 1 - rule;
  }

  /** Adds an edge into the next node. */
  void addEdge(int rule, int left, int right) {
    edges.add(rule);
    edges.add(left);
    edges.add(right);
  }

  /** Ends a node and returns it, or {@link Forest#NONE} if it has no edge. */
  int endNode(int symbol) {
    if (edgeCount() == firstEdge(goal() + 1)) {
      return Forest.NONE;
    }
    symbols.add(symbol);
    firstEdges.add(edgeCount());
    return goal();
  }

  int goal() {
    return symbols.size() - 1;
  }

  int symbol(int node) {
    return symbols.getInt(node);
  }

  int edgeCount() {
    return edges.size() / 3;
  }

  int firstEdge(int node) {
    return firstEdges.getInt(node);
  }

  int rule(int edge) {
    return edges.getInt(3 * edge);
  }

  int left(int edge) {
    return edges.getInt(3 * edge + 1);
  }

  int right(int edge) {
    return edges.getInt(3 * edge + 2);
  }

  /** Returns the chart of the edges that are likely enough, or this one if they make no tree. */
  Chart pruned(double[] posteriors, double threshold) {
    Chart kept = new Chart();
    int[] numbers = new int[goal() + 1];
    for (int node = 1; node <= goal(); node++) {
      for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
        if (posteriors[edge] > threshold
            && numbers[left(edge)] != Forest.NONE
            && numbers[right(edge)] != Forest.NONE) {
          kept.addEdge(rule(edge), numbers[left(edge)], numbers[right(edge)]);
        }
      }
      numbers[node] = kept.endNode(symbol(node));
    }
    return numbers[goal()] == Forest.NONE ? this : kept;
  }

  /** Returns this chart as a forest in which the part of each edge is its number plus one. */
  Forest forest() {
    Forest.Builder forest = new Forest.Builder();
    for (int node = 1; node <= goal(); node++) {
      int mark = forest.openNode();
      for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
        forest.addEdge(left(edge), right(edge), edge + 1);
      }
      forest.closeNode(mark);
    }
    return forest.build(goal());
  }
}

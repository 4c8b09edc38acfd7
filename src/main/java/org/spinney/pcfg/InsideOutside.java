package org.spinney.pcfg;

import java.util.Arrays;

/** The inside and outside scores of every state of every node of a chart, under one grammar. */
final class InsideOutside {
  private final Chart chart;
  private final Tables tables;
  private final double[][] inside;

  /** Divided by the likelihood, so that inside times outside is a probability. */
  private final double[][] outside;

  private final double[] posteriors;

  /** Hears how often a rule is expected with one pair of child states. */
  @FunctionalInterface
  interface RowCounter {
    /** The count for a parent state is {@code children * outside[state] * row[state]}. */
    void count(int rule, int rowIndex, double children, double[] outside, double[] row);
  }

  InsideOutside(Chart chart, Words words, Grammar grammar) {
    this.chart = chart;
    this.tables = grammar.tables();
    inside = new double[chart.goal() + 1][];
    outside = new double[inside.length][];
    posteriors = new double[chart.edgeCount()];
    inside[Chart.LEAF] = new double[] {1};
    for (int node = 1; node <= chart.goal(); node++) {
      int word = Chart.wordOf(chart.rule(chart.firstEdge(node)));
      inside[node] = word >= 0 ? grammar.emission(words, word, chart.symbol(node)) : derive(node);
    }
    Arrays.setAll(outside, node -> new double[inside[node].length]);
    if (hasParse()) {
      outside[chart.goal()][0] = 1 / likelihood();
      for (int node = chart.goal(); node >= 1; node--) {
        distribute(node);
      }
    }
  }

  /** Returns the total weight of the chart's trees, which is their probability up to a factor. */
  double likelihood() {
    return inside[chart.goal()][0];
  }

  boolean hasParse() {
    return likelihood() >= Double.MIN_NORMAL && likelihood() < Double.POSITIVE_INFINITY;
  }

  /** Returns the probability of each edge. */
  double[] posteriors() {
    return posteriors;
  }

  double[] inside(int node) {
    return inside[node];
  }

  double[] outside(int node) {
    return outside[node];
  }

  private double[] derive(int node) {
    double[] sums = new double[tables.states(chart.symbol(node))];
    for (int edge = chart.firstEdge(node); edge < chart.firstEdge(node + 1); edge++) {
      double[] left = inside[chart.left(edge)];
      if (chart.rule(edge) == Chart.IDENTITY) {
        addScaled(left, 1, sums);
        continue;
      }
      double[] right = inside[chart.right(edge)];
      double[][] rows = tables.rows(chart.rule(edge));
      for (int l = 0; l < left.length; l++) {
        for (int r = 0; r < right.length && left[l] > 0; r++) {
          addScaled(rows[l * right.length + r], left[l] * right[r], sums);
        }
      }
    }
    return sums;
  }

  private void distribute(int node) {
    double[] above = outside[node];
    for (int edge = chart.firstEdge(node); edge < chart.firstEdge(node + 1); edge++) {
      if (chart.rule(edge) >= 0) {
        distribute(edge, above);
      } else if (chart.rule(edge) == Chart.IDENTITY) {
        addScaled(above, 1, outside[chart.left(edge)]);
        posteriors[edge] = dot(inside[chart.left(edge)], above);
      } else {
        posteriors[edge] = dot(inside[node], above);
      }
    }
  }

  private void distribute(int edge, double[] above) {
    double[] left = inside[chart.left(edge)];
    double[] right = inside[chart.right(edge)];
    double[] rightOutside = outside[chart.right(edge)];
    double[][] rows = tables.rows(chart.rule(edge));
    for (int l = 0; l < left.length; l++) {
      double sum = 0;
      for (int r = 0; r < right.length && left[l] > 0; r++) {
        double through = dot(rows[l * right.length + r], above);
        sum += through * right[r];
        rightOutside[r] += through * left[l];
      }
      outside[chart.left(edge)][l] += sum;
      posteriors[edge] += sum * left[l];
    }
  }

  /** Reports the expected use of the rule of each edge into a node. */
  void countRules(int node, RowCounter counter) {
    for (int edge = chart.firstEdge(node);
        edge < chart.firstEdge(node + 1) && chart.rule(edge) >= 0;
        edge++) {
      double[] left = inside[chart.left(edge)];
      double[] right = inside[chart.right(edge)];
      int rule = chart.rule(edge);
      double[][] rows = tables.rows(rule);
      for (int l = 0, row = 0; l < left.length; l++) {
        for (int r = 0; r < right.length; r++, row++) {
          if (rows[row].length > 0) {
            counter.count(rule, row, left[l] * right[r], outside[node], rows[row]);
          }
        }
      }
    }
  }

  /** Returns the probability of each state of a node. */
  double[] states(int node) {
    double[] probabilities = new double[inside[node].length];
    Arrays.setAll(probabilities, state -> inside[node][state] * outside[node][state]);
    return probabilities;
  }

  static void addScaled(double[] values, double factor, double[] sums) {
    for (int i = 0; i < values.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  private static double dot(double[] values, double[] others) {
    double product = 0;
    for (int i = 0; i < values.length; i++) {
      product += values[i] * others[i];
    }
    return product;
  }
}

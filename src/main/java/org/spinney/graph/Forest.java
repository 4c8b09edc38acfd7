package org.spinney.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Iterator;
import org.spinney.learn.Scores;
import org.spinney.syntax.Candidate;

/**
 * A packed forest: an acyclic hypergraph in which an edge joins two smaller nodes and adds one
 * part. A derivation's score is the sum of its parts' scores, which are given apart from the
 * forest, so that one forest serves many weights. Every node has a derivation.
 */
public final class Forest {
  /** The node that derives nothing, for edges with fewer than two tails. */
  public static final int LEAF = 0;

  /** Stands for a node that has no derivation. */
  public static final int NONE = -1;

  /** The part of an edge that adds nothing. Its score must be zero. */
  public static final int NO_PART = 0;

  /** For each edge: left tail, right tail, part. */
  private final int[] edges;

  private final int[] firstEdges;
  private final int goal;

  private Forest(int[] edges, int[] firstEdges, int goal) {
    this.edges = edges;
    this.firstEdges = firstEdges;
    this.goal = goal;
  }

  /** Builds a forest from the leaves up. A node may be opened while another is still open. */
  public static final class Builder {
    private final IntArrayList edges = new IntArrayList();
    private final IntArrayList firstEdges = IntArrayList.of(0, 0);
    private final IntArrayList open = new IntArrayList();

    /** Starts a node, and returns the mark that closes it. */
    public int openNode() {
      return open.size();
    }

    /** Adds an edge into the node that was opened last. */
    public void addEdge(int left, int right, int part) {
      open.add(left);
      open.add(right);
      open.add(part);
    }

    /** Ends a node and returns it, or {@link #NONE} if it has no edge. */
    public int closeNode(int mark) {
      if (open.size() == mark) {
        return NONE;
      }
      edges.addElements(edges.size(), open.elements(), mark, open.size() - mark);
      open.size(mark);
      firstEdges.add(edges.size() / 3);
      return firstEdges.size() - 2;
    }

    /** Returns the forest of a node's derivations. */
    public Forest build(int goal) {
      return new Forest(edges.elements(), firstEdges.elements(), goal);
    }
  }

  /**
   * The distribution in which a derivation's probability grows with the exponential of its score.
   */
  public static final class Posterior {
    private final double logPartition;
    private final double[] counts;

    private Posterior(double logPartition, double[] counts) {
      this.logPartition = logPartition;
      this.counts = counts;
    }

    /** Returns the logarithm of the total weight of all derivations. */
    public double logPartition() {
      return logPartition;
    }

    /** Returns how often a part is expected to occur. */
    public double count(int part) {
      return counts[part];
    }
  }

  /**
   * Returns the derivations from the best down, each as its parts in preorder. They are found
   * lazily.
   */
  public Iterator<Candidate<IntList>> derivations(double[] partScores) {
    return new LazyDerivations(this, partScores);
  }

  /** Runs the inside-outside algorithm, in time linear in the number of edges. */
  public Posterior posterior(double[] partScores) {
    double[] inside = new double[goal + 1];
    double[] shares = new double[firstEdge(goal + 1)];
    for (int node = 1; node <= goal; node++) {
      for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
        shares[edge] = inside[left(edge)] + inside[right(edge)] + partScores[part(edge)];
      }
      inside[node] = normalise(shares, firstEdge(node), firstEdge(node + 1));
    }
    double[] flow = new double[goal + 1];
    double[] counts = new double[partScores.length];
    flow[goal] = 1;
    for (int node = goal; node >= 1; node--) {
      for (int edge = firstEdge(node); flow[node] > 0 && edge < firstEdge(node + 1); edge++) {
        double through = flow[node] * shares[edge];
        flow[left(edge)] += through;
        flow[right(edge)] += through;
        counts[part(edge)] += through;
      }
    }
    return new Posterior(inside[goal], counts);
  }

  /** Turns a range of scores into shares that sum to one, and returns the log of their total. */
  private static double normalise(double[] scores, int from, int to) {
    double max = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      max = scores[i] > max ? scores[i] : max;
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      scores[i] = Scores.relativeWeight(scores[i], max);
      sum += scores[i];
    }
    for (int i = from; i < to; i++) {
      scores[i] /= sum;
    }
    return sum == 1 ? max : max + Math.log(sum);
  }

  int goal() {
    return goal;
  }

  int firstEdge(int node) {
    return firstEdges[node];
  }

  int left(int edge) {
    return edges[3 * edge];
  }

  int right(int edge) {
    return edges[3 * edge + 1];
  }

  int part(int edge) {
    return edges[3 * edge + 2];
  }
}

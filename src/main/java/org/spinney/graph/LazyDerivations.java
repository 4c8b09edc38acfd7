package org.spinney.graph;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import org.spinney.syntax.Candidate;

/**
 * The exact k best derivations of a forest, by algorithm 3 of Huang and Chiang (2005). After one
 * Viterbi pass, a node's next derivation is worked out only when a larger node asks for it.
 */
final class LazyDerivations implements Iterator<Candidate<IntList>> {
  private final Forest forest;
  private final double[] partScores;
  private final double[] viterbi;
  private final int[] bestEdges;
  private final Int2ObjectMap<Ranking> rankings = new Int2ObjectOpenHashMap<>();

  private int listed;

  /** An edge, with the rank of the derivation that it uses of each tail. */
  private record Step(int edge, int leftRank, int rightRank, double score) {}

  /** The derivations of a node found so far, and the candidates for the next. */
  private static final class Ranking {
    final List<Step> found = new ArrayList<>();
    final Queue<Step> frontier =
        new PriorityQueue<>((a, b) -> Double.compare(b.score(), a.score()));
    int expanded;
  }

  LazyDerivations(Forest forest, double[] partScores) {
    this.forest = forest;
    this.partScores = partScores;
    viterbi = new double[forest.goal() + 1];
    bestEdges = new int[viterbi.length];
    for (int node = 1; node <= forest.goal(); node++) {
      bestEdges[node] = forest.firstEdge(node);
      viterbi[node] = Double.NEGATIVE_INFINITY;
      for (int edge = forest.firstEdge(node); edge < forest.firstEdge(node + 1); edge++) {
        double score = bestScore(edge);
        if (score > viterbi[node]) {
          viterbi[node] = score;
          bestEdges[node] = edge;
        }
      }
    }
  }

  private double bestScore(int edge) {
    return viterbi[forest.left(edge)] + viterbi[forest.right(edge)] + partScores[forest.part(edge)];
  }

  @Override
  public boolean hasNext() {
    return exists(forest.goal(), listed);
  }

  @Override
  public Candidate<IntList> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    IntList parts = new IntArrayList();
    collect(forest.goal(), listed, parts);
    return new Candidate<>(parts, score(forest.goal(), listed++));
  }

  /** Finds a node's derivation of a rank, if it has one. Those before it must be known. */
  private boolean exists(int node, int rank) {
    if (rank == 0 || node == Forest.LEAF) {
      return rank == 0;
    }
    Ranking ranking = rankings.computeIfAbsent(node, this::startRanking);
    if (rank == ranking.found.size() && ranking.expanded < rank) {
      offerSuccessors(ranking, ranking.found.get(ranking.expanded++));
      if (!ranking.frontier.isEmpty()) {
        ranking.found.add(ranking.frontier.remove());
      }
    }
    return rank < ranking.found.size();
  }

  private Ranking startRanking(int node) {
    Ranking ranking = new Ranking();
    for (int edge = forest.firstEdge(node); edge < forest.firstEdge(node + 1); edge++) {
      (edge == bestEdges[node] ? ranking.found : ranking.frontier)
          .add(new Step(edge, 0, 0, bestScore(edge)));
    }
    return ranking;
  }

  /** The left rank grows only while the right is zero, so that no pair is offered twice. */
  private void offerSuccessors(Ranking ranking, Step step) {
    if (step.rightRank() == 0) {
      offer(ranking, step.edge(), step.leftRank() + 1, 0);
    }
    offer(ranking, step.edge(), step.leftRank(), step.rightRank() + 1);
  }

  private void offer(Ranking ranking, int edge, int leftRank, int rightRank) {
    int left = forest.left(edge);
    int right = forest.right(edge);
    if (exists(left, leftRank) && exists(right, rightRank)) {
      ranking.frontier.add(
          new Step(
              edge,
              leftRank,
              rightRank,
              score(left, leftRank) + score(right, rightRank) + partScores[forest.part(edge)]));
    }
  }

  private double score(int node, int rank) {
    return rank == 0 ? viterbi[node] : rankings.get(node).found.get(rank).score();
  }

  /** Lists the parts of a derivation in preorder. */
  private void collect(int node, int rank, IntList parts) {
    if (node == Forest.LEAF) {
      return;
    }
    Step step = rank == 0 ? null : rankings.get(node).found.get(rank);
    int edge = step == null ? bestEdges[node] : step.edge();
    if (forest.part(edge) != Forest.NO_PART) {
      parts.add(forest.part(edge));
    }
    collect(forest.left(edge), step == null ? 0 : step.leftRank(), parts);
    collect(forest.right(edge), step == null ? 0 : step.rightRank(), parts);
  }
}

package org.spinney.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Heads;

/**
 * The procedures BEST and NEXT of Camerini, Fratta and Maffioli (1980), each in O(n²).
 *
 * <p>Nodes 1 to n are the words, and each later node is a contracted cycle of earlier ones. No
 * matrix is rewritten: a word carries the total by which the scores of its arcs have been reduced,
 * and a cursor that only moves forward, past the arcs that no longer enter its node.
 */
final class Contraction {
  private static final int UNVISITED = 0;

  private final int size;
  private final ConstrainedArcs arcs;
  private int nodes;

  // By node: the best arc into it and that arc's reduced score, and its place in the hierarchy.
  private final int[] bestHead;
  private final int[] bestDependent;
  private final double[] bestScore;
  private final int[] cycle;
  private final int[] firstWord;
  private final int[] lastWord;
  private final int[] wordCount;
  private final int[] visitedFrom;
  private final boolean[] displaced;

  // By word. The words of any node are a stretch of the list that nextWord links.
  private final int[] outermost;
  private final int[] nextWord;
  private final double[] reduction;
  private final int[] heads;
  private final Ancestry ancestry;

  /** The second-best tree lacks the arc into {@code dependent}, and scores {@code loss} less. */
  record RunnerUp(int dependent, double loss) {}

  Contraction(RankedArcs ranked) {
    size = ranked.size();
    arcs = new ConstrainedArcs(ranked);
    bestHead = new int[2 * size + 1];
    bestDependent = new int[bestHead.length];
    bestScore = new double[bestHead.length];
    cycle = new int[bestHead.length];
    firstWord = new int[bestHead.length];
    lastWord = new int[bestHead.length];
    wordCount = new int[bestHead.length];
    visitedFrom = new int[bestHead.length];
    displaced = new boolean[bestHead.length];
    outermost = new int[size + 1];
    nextWord = new int[size + 1];
    reduction = new double[size + 1];
    heads = new int[size];
    ancestry = new Ancestry(size);
  }

  /** Finds the best tree under some constraints, and tells whether there is any. */
  boolean solve(@Nullable Constraint constraints) {
    reset(constraints);
    for (int start = 1; start <= size; start++) {
      int node = outermost[start];
      while (node != 0 && visitedFrom[node] == UNVISITED) {
        visitedFrom[node] = start;
        if (!chooseArcInto(node)) {
          return false;
        }
        int source = outermost[bestHead[node]];
        node = visitedFrom[source] == start ? contract(source) : source;
      }
    }
    expand();
    return true;
  }

  /** Returns the tree that {@link #solve} found. */
  Heads tree() {
    return Heads.of(heads);
  }

  /** Returns a word whose head in the tree found is not its head in another, or 0 if none. */
  int firstDifference(Heads other) {
    for (int word = 1; word <= size; word++) {
      if (heads[word - 1] != other.head(word)) {
        return word;
      }
    }
    return 0;
  }

  private void reset(@Nullable Constraint constraints) {
    arcs.constrain(constraints);
    arcs.rewind();
    nodes = size;
    for (int word = 1; word <= size; word++) {
      outermost[word] = word;
      firstWord[word] = word;
      lastWord[word] = word;
      wordCount[word] = 1;
    }
    Arrays.fill(reduction, 0);
    Arrays.fill(visitedFrom, UNVISITED);
    Arrays.fill(displaced, false);
  }

  private boolean chooseArcInto(int node) {
    bestScore[node] = Double.NEGATIVE_INFINITY;
    for (int i = 0, word = firstWord[node]; i < wordCount[node]; i++, word = nextWord[word]) {
      int head = arcs.peek(word);
      while (head != RankedArcs.NONE && outermost[head] == node) {
        head = arcs.advance(word);
      }
      double score = reducedScore(head, word);
      if (score > bestScore[node]) {
        bestScore[node] = score;
        bestHead[node] = head;
        bestDependent[node] = word;
      }
    }
    return bestScore[node] != Double.NEGATIVE_INFINITY;
  }

  private double reducedScore(int head, int word) {
    return head == RankedArcs.NONE
        ? Double.NEGATIVE_INFINITY
        : arcs.score(head, word) - reduction[word];
  }

  private int contract(int onCycle) {
    int node = ++nodes;
    firstWord[node] = firstWord[onCycle];
    wordCount[node] = 0;
    int member = onCycle;
    do {
      if (member != onCycle) {
        nextWord[lastWord[node]] = firstWord[member];
      }
      lastWord[node] = lastWord[member];
      wordCount[node] += wordCount[member];
      cycle[member] = node;
      reduce(member);
      member = outermost[bestHead[member]];
    } while (member != onCycle);
    for (int i = 0, word = firstWord[node]; i < wordCount[node]; i++, word = nextWord[word]) {
      outermost[word] = node;
    }
    return node;
  }

  private void reduce(int node) {
    for (int i = 0, word = firstWord[node]; i < wordCount[node]; i++, word = nextWord[word]) {
      reduction[word] += bestScore[node];
    }
  }

  /** The arc into a cycle displaces the arcs of all the nodes that it enters on its way. */
  private void expand() {
    for (int node = nodes; node >= 1; node--) {
      if (!displaced[node]) {
        heads[bestDependent[node] - 1] = bestHead[node];
        for (int inner = bestDependent[node]; inner != node; inner = cycle[inner]) {
          displaced[inner] = true;
        }
      }
    }
  }

  /** Compares the tree found with the second best, or returns null if it is the only one. */
  @Nullable RunnerUp runnerUp() {
    arcs.rewind();
    Arrays.fill(reduction, 0);
    ancestry.index(heads);
    double leastLoss = Double.POSITIVE_INFINITY;
    int dependent = 0;
    for (int node = 1; node <= nodes; node++) {
      if (!displaced[node] && !arcs.isRequired(bestDependent[node])) {
        double loss = bestScore[node] - bestReplacement(node);
        if (loss < leastLoss) {
          leastLoss = loss;
          dependent = bestDependent[node];
        }
      }
      reduce(node);
    }
    return dependent == 0 ? null : new RunnerUp(dependent, leastLoss);
  }

  /**
   * Returns the best reduced score of another arc into a node that does not come from below it.
   * What lies below a node also lies below the nodes around it, so the cursors never go back.
   */
  private double bestReplacement(int node) {
    int entry = bestDependent[node];
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0, word = firstWord[node]; i < wordCount[node]; i++, word = nextWord[word]) {
      int head = arcs.peek(word);
      while (head != RankedArcs.NONE
          && ((word == entry && head == bestHead[node]) || ancestry.dominates(entry, head))) {
        head = arcs.advance(word);
      }
      best = Math.max(best, reducedScore(head, word));
    }
    return best;
  }
}

package org.spinney.graph;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/**
 * The exact k best spanning arborescences, which are the k best dependency trees when arcs may
 * cross (Camerini, Fratta and Maffioli 1980; Hall 2007, section 2.1). It takes O(k n²) time once
 * each word's heads are sorted.
 *
 * <p>The trees not yet listed are kept as disjoint sets, each with the score of its best tree. For
 * the single-root rule they are first split by their root word, one root at a time as the list
 * reaches it, so that no tree is ever found only to be thrown away.
 */
public final class Arborescences implements Iterator<Candidate<Heads>> {
  private final ArcScores scores;
  private final Contraction contraction;
  private final Queue<Pending> agenda =
      new PriorityQueue<>((a, b) -> Double.compare(b.score(), a.score()));

  /** The offers that the last tree leaves to make. They wait until another tree is asked for. */
  private final Queue<Runnable> offers = new ArrayDeque<>();

  private @Nullable Candidate<Heads> found;
  private @Nullable Contraction rootShy;

  /** A set of trees: the score of its best, and what lists that tree and splits the rest. */
  private record Pending(double score, Runnable listBest) {}

  private Arborescences(ArcScores scores) {
    this.scores = scores;
    this.contraction = new Contraction(new RankedArcs(scores, 0));
  }

  /**
   * Lists the trees, best first.
   *
   * @throws IllegalArgumentException if the allowed arcs make no tree
   */
  static Arborescences of(ArcScores scores, RootRule rule) {
    Arborescences trees = new Arborescences(scores);
    if (rule == RootRule.SINGLE && scores.size() > 0) {
      trees.offerAnotherRoot(null);
    } else {
      trees.listBest(null);
    }
    if (!trees.hasNext()) {
      throw new IllegalArgumentException("the allowed arcs make no tree");
    }
    return trees;
  }

  /**
   * Returns the {@code k} best trees, or all if there are fewer.
   *
   * @throws IllegalArgumentException if the allowed arcs make no tree
   */
  public static KBest<Heads> kBest(ArcScores scores, RootRule rule, int k) {
    return KBest.first(k, of(scores, rule));
  }

  @Override
  public boolean hasNext() {
    while (found == null && !(offers.isEmpty() && agenda.isEmpty())) {
      (offers.isEmpty() ? agenda.remove().listBest() : offers.remove()).run();
    }
    return found != null;
  }

  @Override
  public Candidate<Heads> next() {
    Candidate<Heads> next = hasNext() ? found : null;
    if (next == null) {
      throw new NoSuchElementException();
    }
    found = null;
    return next;
  }

  private Candidate<Heads> scored(Heads tree) {
    return new Candidate<>(tree, scores.score(tree));
  }

  private void listBest(@Nullable Constraint constraints) {
    if (contraction.solve(constraints)) {
      Candidate<Heads> best = scored(contraction.tree());
      found = best;
      offers.add(() -> offerRunnerUpOfSolved(constraints, best));
    }
  }

  /** Offers the trees that meet some constraints, except for the best, which is already listed. */
  private void offerRunnerUp(Constraint constraints, Candidate<Heads> listed) {
    if (contraction.solve(constraints)) {
      offerRunnerUpOfSolved(constraints, listed);
    }
  }

  private void offerRunnerUpOfSolved(@Nullable Constraint constraints, Candidate<Heads> listed) {
    // If solving found another tree than the listed one, the two tie, and that is the runner-up.
    int difference = contraction.firstDifference(listed.tree());
    Contraction.RunnerUp next =
        difference > 0 ? new Contraction.RunnerUp(difference, 0) : contraction.runnerUp();
    if (next != null) {
      agenda.add(
          new Pending(
              listed.score() - next.loss(), () -> split(constraints, listed, next.dependent())));
    }
  }

  private void split(@Nullable Constraint constraints, Candidate<Heads> listed, int dependent) {
    int head = listed.tree().head(dependent);
    listBest(new Constraint(Constraint.Kind.FORBIDDEN, head, dependent, constraints));
    Constraint required = new Constraint(Constraint.Kind.REQUIRED, head, dependent, constraints);
    offers.add(() -> offerRunnerUp(required, listed));
  }

  /** Offers the single-root trees whose root word is none of those that are forbidden. */
  private void offerAnotherRoot(@Nullable Constraint usedRoots) {
    if (!contraction.solve(usedRoots)) {
      return;
    }
    Heads tree = contraction.tree();
    if (tree.rootCount() > 1 && rootShy().solve(usedRoots)) {
      tree = rootShy().tree();
    }
    if (tree.rootCount() == 1) {
      Candidate<Heads> best = scored(tree);
      agenda.add(new Pending(best.score(), () -> splitByRoot(usedRoots, best)));
    }
  }

  private void splitByRoot(@Nullable Constraint usedRoots, Candidate<Heads> best) {
    int root = 1;
    while (best.tree().head(root) != 0) {
      root++;
    }
    Constraint onlyRoot = new Constraint(Constraint.Kind.ONLY_ROOT, 0, root, null);
    Constraint otherRoots = new Constraint(Constraint.Kind.FORBIDDEN, 0, root, usedRoots);
    found = best;
    offers.add(() -> offerRunnerUp(onlyRoot, best));
    offers.add(() -> offerAnotherRoot(otherRoots));
  }

  /** Returns a solver for which one root arc more costs more than any two trees differ by. */
  private Contraction rootShy() {
    if (rootShy == null) {
      double largest = 0;
      for (int dependent = 1; dependent <= scores.size(); dependent++) {
        for (int head = 0; head <= scores.size(); head++) {
          if (scores.allows(head, dependent)) {
            largest = Math.max(largest, Math.abs(scores.get(head, dependent)));
          }
        }
      }
      rootShy = new Contraction(new RankedArcs(scores, 1 + 2 * largest * (scores.size() + 1)));
    }
    return rootShy;
  }
}

package org.spinney.graph;

import java.util.ArrayList;
import java.util.List;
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
public final class Arborescences {
  private final ArcScores scores;
  private final int k;
  private final Contraction contraction;
  private final List<Candidate<Heads>> found = new ArrayList<>();
  private final Queue<Pending> agenda =
      new PriorityQueue<>((a, b) -> Double.compare(b.score(), a.score()));
  private @Nullable Contraction rootShy;

  /** A set of trees: the score of its best, and what lists that tree and splits the rest. */
  private record Pending(double score, Runnable listBest) {}

  private Arborescences(ArcScores scores, int k) {
    this.scores = scores;
    this.k = k;
    this.contraction = new Contraction(new RankedArcs(scores, 0));
  }

  /**
   * Returns the {@code k} best trees, or all if there are fewer.
   *
   * @throws IllegalArgumentException if the allowed arcs make no tree
   */
  public static KBest<Heads> kBest(ArcScores scores, RootRule rule, int k) {
    Arborescences search = new Arborescences(scores, k);
    if (rule == RootRule.SINGLE && scores.size() > 0) {
      search.offerAnotherRoot(null);
    } else {
      search.listBest(null);
    }
    while (search.wantsMore() && !search.agenda.isEmpty()) {
      search.agenda.remove().listBest().run();
    }
    if (search.found.isEmpty()) {
      throw new IllegalArgumentException("the allowed arcs make no tree");
    }
    return KBest.top(k, search.found);
  }

  private boolean wantsMore() {
    return found.size() < k;
  }

  private Candidate<Heads> scored(Heads tree) {
    return new Candidate<>(tree, scores.score(tree));
  }

  private void listBest(@Nullable Constraint constraints) {
    if (contraction.solve(constraints)) {
      Candidate<Heads> best = scored(contraction.tree());
      found.add(best);
      if (wantsMore()) {
        offerRunnerUpOfSolved(constraints, best);
      }
    }
  }

  /** Offers the trees that meet some constraints, but for the best, which is already listed. */
  private void offerRunnerUp(Constraint constraints, Candidate<Heads> listed) {
    if (wantsMore() && contraction.solve(constraints)) {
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
    offerRunnerUp(new Constraint(Constraint.Kind.REQUIRED, head, dependent, constraints), listed);
  }

  /** Offers the single-root trees whose root word is none of those that are forbidden. */
  private void offerAnotherRoot(@Nullable Constraint usedRoots) {
    if (!wantsMore() || !contraction.solve(usedRoots)) {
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
    found.add(best);
    offerRunnerUp(new Constraint(Constraint.Kind.ONLY_ROOT, 0, root, null), best);
    offerAnotherRoot(new Constraint(Constraint.Kind.FORBIDDEN, 0, root, usedRoots));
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

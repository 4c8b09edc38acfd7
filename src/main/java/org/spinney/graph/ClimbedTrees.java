package org.spinney.graph;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Queue;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;

/**
 * Projective trees, best first, merged with the crossing trees that the best of them climb to.
 * Where two tie, the projective one comes first.
 */
final class ClimbedTrees implements Iterator<Candidate<Heads>> {
  /** Climbing from further down the list seldom finds a tree that these do not lead to. */
  private static final int CLIMBS = 4;

  private final Iterator<Candidate<Heads>> rest;
  private final Queue<Candidate<Heads>> projective = new ArrayDeque<>();
  private final Queue<Candidate<Heads>> crossing = new ArrayDeque<>();

  ClimbedTrees(Iterator<Candidate<Heads>> trees, HillClimbing climbing) {
    rest = trees;
    while (projective.size() < CLIMBS && rest.hasNext()) {
      projective.add(rest.next());
    }
    projective.stream()
        .map(start -> climbing.climb(start.tree()))
        .distinct()
        .filter(top -> !top.tree().isProjective())
        .sorted(Comparator.<Candidate<Heads>>comparingDouble(Candidate::score).reversed())
        .forEach(crossing::add);
  }

  @Override
  public boolean hasNext() {
    return !projective.isEmpty() || !crossing.isEmpty() || rest.hasNext();
  }

  @Override
  public Candidate<Heads> next() {
    if (projective.isEmpty() && rest.hasNext()) {
      projective.add(rest.next());
    }
    boolean crosses =
        projective.isEmpty()
            || (!crossing.isEmpty() && crossing.element().score() > projective.element().score());
    return (crosses ? crossing : projective).remove();
  }
}

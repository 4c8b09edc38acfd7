package org.spinney.syntax;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * An enhanced dependency graph, in which a word may have several heads and arcs may form cycles.
 *
 * @param arcs in the order of their dependents, and then of their heads, as CoNLL-U lists them
 * @param probabilities that of each arc with its label, or none if they are not known
 */
public record DependencyGraph(List<Arc> arcs, List<Double> probabilities) {
  /** The order of the arcs. */
  public static final Comparator<Arc> ORDER =
      Comparator.comparingInt(Arc::dependent)
          .thenComparingInt(Arc::head)
          .thenComparing(arc -> String.valueOf(arc.label()));

  public DependencyGraph {
    arcs = List.copyOf(arcs);
    probabilities = List.copyOf(probabilities);
    if (!probabilities.isEmpty() && probabilities.size() != arcs.size()) {
      throw new IllegalArgumentException(
          probabilities.size() + " probabilities for " + arcs.size() + " arcs");
    }
    for (int i = 1; i < arcs.size(); i++) {
      if (ORDER.compare(arcs.get(i - 1), arcs.get(i)) >= 0) {
        throw new IllegalArgumentException(arcs.get(i) + " is out of order");
      }
    }
  }

  /** Returns the graph of some arcs in any order, without probabilities. */
  public static DependencyGraph of(Collection<Arc> arcs) {
    return new DependencyGraph(arcs.stream().distinct().sorted(ORDER).toList(), List.of());
  }

  /** Returns the arcs into the word at a position from 1, with their probabilities. */
  public DependencyGraph into(int dependent) {
    int from = firstInto(dependent);
    int to = firstInto(dependent + 1);
    return new DependencyGraph(
        arcs.subList(from, to),
        probabilities.isEmpty() ? probabilities : probabilities.subList(from, to));
  }

  /** No arc has a negative head, so the search always ends at the place before the word's first. */
  private int firstInto(int dependent) {
    return -1 - Collections.binarySearch(arcs, new Arc(-1, dependent, null), ORDER);
  }

  /**
   * Returns the probability of an arc, which is 0 if the graph lacks it, and 1 if it has no
   * probabilities.
   */
  public double probability(Arc arc) {
    int index = Collections.binarySearch(arcs, arc, ORDER);
    return index < 0 ? 0 : probabilities.isEmpty() ? 1 : probabilities.get(index);
  }

  /** Returns the arcs alone. */
  public DependencyGraph withoutProbabilities() {
    return new DependencyGraph(arcs, List.of());
  }
}

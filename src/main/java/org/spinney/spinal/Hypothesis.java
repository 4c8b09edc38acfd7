package org.spinney.spinal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One analysis of a chain: a treelet for each of some adjacent fragments (section 4.3.1).
 *
 * @param right whether training's derivation has all its tags and links
 */
record Hypothesis(List<Treelet> fragments, List<Trace> traces, double score, boolean right) {
  static final Hypothesis EMPTY = new Hypothesis(List.of(), List.of(), 0, true);

  /**
   * Returns the best few ways to choose one hypothesis of each chain, and a right one if there is
   * any.
   */
  static List<Hypothesis> product(List<List<Hypothesis>> chains, int most) {
    List<Hypothesis> joined = chains.isEmpty() ? List.of(EMPTY) : chains.get(0);
    for (List<Hypothesis> chain : chains.subList(Math.min(1, chains.size()), chains.size())) {
      List<Hypothesis> longer = new ArrayList<>();
      joined.forEach(start -> chain.forEach(end -> longer.add(start.then(end))));
      joined = best(longer, most, Hypothesis::score, Hypothesis::right);
    }
    return joined;
  }

  /**
   * Returns the best few of some items, and after them the best right one if it is not among them.
   */
  static <T> List<T> best(List<T> items, int most, ToDoubleFunction<T> score, Predicate<T> right) {
    items.sort((a, b) -> Double.compare(score.applyAsDouble(b), score.applyAsDouble(a)));
    if (items.size() <= most) {
      return items;
    }
    List<T> kept = new ArrayList<>(items.subList(0, most));
    if (kept.stream().noneMatch(right)) {
      items.stream().filter(right).findFirst().ifPresent(kept::add);
    }
    return kept;
  }

  private Hypothesis then(Hypothesis next) {
    return new Hypothesis(
        concat(fragments, next.fragments),
        concat(traces, next.traces),
        score + next.score,
        right && next.right);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  @Nullable Treelet fragment(int index) {
    return index < 0 || index >= fragments.size() ? null : fragments.get(index);
  }
}

package org.spinney.mbr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The trees of a sentence with their expected losses.
 *
 * @param trees the list's candidates in their order, and then the predicted tree if it is new
 * @param probabilities of those trees; 0 for a new one
 */
public record Decision<T>(List<T> trees, double[] probabilities, double[] risks) {

  /** Returns the trees' indexes from the least risk to the most. Ties keep their order. */
  public IntList order() {
    IntList order = IntArrayList.toList(IntStream.range(0, risks.length));
    order.sort((int a, int b) -> Double.compare(risks[a], risks[b]));
    return order;
  }

  public T best() {
    return trees.get(order().getInt(0));
  }
}

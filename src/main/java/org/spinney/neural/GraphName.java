package org.spinney.neural;

import java.util.List;
import java.util.stream.Stream;
import org.spinney.options.Choices;

/**
 * The heads of a network, each of which is a graph. docs/neural.md gives the inputs and the output
 * of each.
 */
enum GraphName {
  STARTS,
  TAGS,
  ARCS,
  LABELS,
  SPANS;

  /** Returns the graphs that a network with some inventory has, in the order of its file. */
  static List<GraphName> of(Inventory inventory) {
    return Stream.of(values())
        .filter(name -> name != TAGS || inventory.hasTags())
        .filter(name -> name != SPANS || inventory.hasPhrases())
        .toList();
  }

  @Override
  public String toString() {
    return Choices.name(this);
  }
}

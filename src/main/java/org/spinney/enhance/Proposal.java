package org.spinney.enhance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * An arc that a rule proposes.
 *
 * @param source the arc that it follows from
 * @param via the word whose basic arc leads from that arc to this one
 */
record Proposal(Rule rule, Link source, int head, int dependent, int via) {
  /** Returns the end of the source arc that this arc moves to another word. */
  int replaced() {
    return rule == Rule.SHARED_DEPENDENT || rule == Rule.CONTROL
        ? source.head()
        : source.dependent();
  }

  /** Returns the arc, once it has been accepted. */
  Link accepted(String label, double probability) {
    IntList support = new IntArrayList(source.support());
    if (!support.contains(via)) {
      support.add(via);
    }
    int marked =
        switch (rule) {
          case ANTECEDENT, SHARED_DEPENDENT, CONTROL -> source.marked();
          default -> dependent;
        };
    return new Link(
        head, dependent, label, marked, rule, source.probability() * probability, support);
  }
}

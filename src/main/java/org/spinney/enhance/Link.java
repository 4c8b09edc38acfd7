package org.spinney.enhance;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * An arc of the graph, with where it came from.
 *
 * @param label without any case marker
 * @param marked the word whose case markers go into the label
 * @param probability that of all the classifier's decisions that led to it
 * @param support the words whose basic arcs it rests on
 */
record Link(
    int head,
    int dependent,
    String label,
    int marked,
    Rule rule,
    double probability,
    IntList support) {
  static Link basic(BasicTree tree, int word) {
    return new Link(tree.head(word), word, tree.label(word), word, Rule.BASIC, 1, IntList.of(word));
  }
}

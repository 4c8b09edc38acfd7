package org.spinney.enhance;

import org.spinney.learn.Hash;

/**
 * The ways in which an enhanced arc can follow from another. Stored models depend on their names.
 */
enum Rule {
  /** An arc of the basic tree. */
  BASIC,
  /** "the fox that sleeps": the noun refers to the relative pronoun. */
  REFERENCE,
  /** The same: the noun takes the pronoun's place in the clause. */
  ANTECEDENT,
  /** "the fox I saw": the noun takes the place that the clause leaves open. */
  GAP,
  /** "foxes and owls hunt": a later conjunct gets the head of the first. */
  SHARED_HEAD,
  /** "foxes hunt and sleep": a later conjunct gets a dependent of the first. */
  SHARED_DEPENDENT,
  /** "foxes try to sleep": an open complement gets an argument of its head. */
  CONTROL;

  /** Returns a number for this rule when it starts from an arc with some label. */
  int from(String label) {
    return Hash.of(name().hashCode(), label.hashCode());
  }
}

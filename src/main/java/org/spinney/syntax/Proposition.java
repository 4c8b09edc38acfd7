package org.spinney.syntax;

import java.util.List;

/**
 * A predicate with its arguments, as PropBank has them.
 *
 * @param predicate the index of its word, from 0
 * @param arguments their words, each with its role as its label; one in several pieces has a
 *     bracket for each
 */
public record Proposition(int predicate, List<Bracket> arguments) {
  public Proposition {
    arguments = List.copyOf(arguments);
  }
}

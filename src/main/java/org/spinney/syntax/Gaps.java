package org.spinney.syntax;

import java.util.Set;

/**
 * The parts of a tree that nobody has annotated, and that have only been guessed. Nothing is to be
 * learned from them.
 *
 * @param heads the positions of the words whose heads are guesses
 * @param labels the same for labels. A word whose head is a guess is among these too
 */
public record Gaps(Set<Integer> heads, Set<Integer> labels) {
  /** For a tree that is annotated throughout. */
  public static final Gaps NONE = new Gaps(Set.of(), Set.of());

  public boolean isEmpty() {
    return labels.isEmpty();
  }

  public boolean hasHead(int word) {
    return heads.isEmpty() || !heads.contains(word);
  }

  public boolean hasLabel(int word) {
    return labels.isEmpty() || !labels.contains(word);
  }
}

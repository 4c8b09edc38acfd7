package org.spinney.syntax;

import java.util.List;
/**
 * A phrase-structure tree. A word is a leaf, and its only parent is its part of speech.
 *
 * @param label a phrase label, a part of speech, or the word itself
 */
public record ConstituentTree(String label, List<ConstituentTree> children) {

  public ConstituentTree {
    children = List.copyOf(children);
  }

  /** Returns a word under its part of speech. */
  public static ConstituentTree tagged(String tag, String word) {
    return new ConstituentTree(tag, List.of(new ConstituentTree(word, List.of())));
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }
}

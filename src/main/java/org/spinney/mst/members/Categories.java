package org.spinney.mst.members;

import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.mst.Factors;
import org.spinney.syntax.Word;

/**
 * What a member's weight may depend on (Razavi 2012, figure 4.2): the tag of a dependent, or of
 * both ends of its arc.
 */
public enum Categories {
  DEPENDENT_UPOS,
  DEPENDENT_XPOS,
  ARC_UPOS,
  ARC_XPOS;

  int of(Factors factors, int factor) {
    boolean both = this == ARC_UPOS || this == ARC_XPOS;
    return Hash.of(
        Hash.of(tag(factors.dependent(factor))), both ? Hash.of(tag(factors.head(factor))) : 0);
  }

  /** Returns a word's tag of this kind, or of the other if it has none. */
  @Nullable String tag(@Nullable Word word) {
    if (word == null) {
      return null;
    }
    boolean fine = this == DEPENDENT_XPOS || this == ARC_XPOS;
    return word.upos() == null || (fine && word.xpos() != null) ? word.xpos() : word.upos();
  }
}

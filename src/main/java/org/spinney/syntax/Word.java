package org.spinney.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A syntactic word with its tags. A tag is null where it is unknown or the language has none.
 *
 * @param form the word as it is written
 * @param lemma its dictionary form
 * @param upos its universal, or coarse, part of speech
 * @param xpos its treebank-specific part of speech
 * @param features its morphological features, as in {@code Case=Nom|Number=Sing}
 */
public record Word(
    String form,
    @Nullable String lemma,
    @Nullable String upos,
    @Nullable String xpos,
    @Nullable String features) {

  /** Returns a word without tags. */
  public static Word of(String form) {
    return new Word(form, null, null, null, null);
  }

  /** Returns this word with another lemma. */
  public Word withLemma(@Nullable String newLemma) {
    return new Word(form, newLemma, upos, xpos, features);
  }
}

package org.spinney.spinal;

import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Spine;
import org.spinney.syntax.Word;

/**
 * One guess at a word's elementary tree, with the hashes that features are made of.
 *
 * @param index the word's place in the sentence, from 0
 */
record Anchor(int index, Word word, Spine spine, int form, int tag, int template) {
  static Anchor of(int index, Word word, Spine spine) {
    return new Anchor(
        index,
        word,
        spine,
        formHash(word),
        Hash.of(word.xpos()),
        Hash.of(
            Hash.of(String.join(" ", spine.nodes())), spine.footLevel(), spine.footLeft() ? 1 : 0));
  }

  static int formHash(Word word) {
    return Hash.of(Spelling.fold(word.form()));
  }
}

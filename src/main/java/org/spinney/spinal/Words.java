package org.spinney.spinal;

import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Sentence;

/** The flat sentence as hashes. Any index may be asked for. */
final class Words {
  private final int[] forms;
  private final int[] tags;
  private final int[] suffixes;
  private final int[] punctuationBefore;

  Words(Sentence sentence) {
    forms = sentence.words().stream().mapToInt(Anchor::formHash).toArray();
    tags = sentence.words().stream().mapToInt(word -> Hash.of(word.xpos())).toArray();
    suffixes =
        sentence.words().stream()
            .mapToInt(word -> Spelling.suffix(Spelling.fold(word.form()), 3))
            .toArray();
    punctuationBefore = new int[forms.length + 1];
    for (int i = 0; i < forms.length; i++) {
      punctuationBefore[i + 1] =
          punctuationBefore[i] + (Spelling.isPunctuation(sentence.words().get(i).form()) ? 1 : 0);
    }
  }

  int size() {
    return forms.length;
  }

  int form(int index) {
    return index < 0 || index >= forms.length ? 0 : forms[index];
  }

  /** Returns the tag that the word came with. */
  int tag(int index) {
    return index < 0 || index >= tags.length ? 0 : tags[index];
  }

  int suffix(int index) {
    return suffixes[index];
  }

  /** Counts the punctuation strictly between two words, up to 2. */
  int punctuationBetween(int a, int b) {
    return Math.min(2, punctuationBefore[Math.max(a, b)] - punctuationBefore[Math.min(a, b) + 1]);
  }
}

package org.spinney.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The words of one sentence, in order. */
public record Sentence(List<Word> words) {

  public Sentence {
    words = List.copyOf(words);
  }

  /** Returns a sentence of words without tags. */
  public static Sentence of(String... forms) {
    return new Sentence(Arrays.stream(forms).map(Word::of).toList());
  }

  public int size() {
    return words.size();
  }

  /** Returns the word at a position from 1 to {@link #size()}. */
  public Word word(int position) {
    return words.get(position - 1);
  }

  /** Returns the same forms without any tags. */
  public Sentence untagged() {
    return new Sentence(words.stream().map(word -> Word.of(word.form())).toList());
  }

  /** Returns the first few words, by which a message can name this sentence. */
  public String opening() {
    String all = words.stream().limit(8).map(Word::form).collect(Collectors.joining(" "));
    return size() > 8 || all.length() > 60
        ? all.substring(0, Math.min(all.length(), 60)) + " ..."
        : all;
  }
}

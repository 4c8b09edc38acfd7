package org.spinney.eval;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.Deps;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Spacing;

/**
 * A stretch of a CoNLL file as one string of composed characters without spaces, with its units as
 * spans over it.
 */
final class Corpus {
  private final int earlier;
  private final StringBuilder characters = new StringBuilder();
  private final List<Extent> tokens = new ArrayList<>();
  private final List<Extent> sentences = new ArrayList<>();
  private final List<Entry> words = new ArrayList<>();

  /** A span of the characters. */
  record Extent(int begin, int end) {}

  /**
   * A word.
   *
   * @param token the span of its token, which the words of a multiword token share
   * @param sentence the index of its sentence
   * @param first the index among all words of that sentence's first word
   * @param enhanced the arcs of its DEPS
   */
  record Entry(
      ConllRow row,
      Extent token,
      boolean inMultiword,
      int sentence,
      int first,
      List<Arc> enhanced) {}

  /** Starts a stretch that comes after so many sentences of its file. */
  Corpus(int earlier) {
    this.earlier = earlier;
  }

  Corpus(List<ConllSentence> file) {
    this(0);
    file.forEach(this::add);
  }

  /** Returns a form as it is compared. */
  static String plain(String form) {
    if (form.chars().allMatch(c -> c > ' ' && c < 0x7F)) {
      return form;
    }
    StringBuilder unspaced = new StringBuilder();
    form.chars().filter(c -> !Spacing.isSpace((char) c)).forEach(c -> unspaced.append((char) c));
    return Normalizer.normalize(unspaced, Normalizer.Form.NFC);
  }

  void add(ConllSentence sentence) {
    int begin = characters.length();
    int first = words.size();
    int rangeEnd = 0;
    for (ConllRow row : sentence.rows()) {
      boolean inMultiword = words.size() - first < rangeEnd;
      if (row.isRange() || (row.isWord() && !inMultiword)) {
        addToken(row.form());
      }
      if (row.isRange()) {
        rangeEnd = row.rangeEnd();
      } else if (row.isWord()) {
        words.add(
            new Entry(
                row,
                tokens.get(tokens.size() - 1),
                inMultiword,
                sentences.size(),
                first,
                Deps.arcs(row)));
      }
    }
    sentences.add(new Extent(begin, characters.length()));
  }

  private void addToken(String form) {
    int begin = characters.length();
    characters.append(plain(form));
    tokens.add(new Extent(begin, characters.length()));
  }

  int length() {
    return characters.length();
  }

  /**
   * Tells whether another stretch has the same characters from a position on, as far as both go.
   */
  boolean agreesFrom(int position, Corpus other) {
    return IntStream.range(position, Math.min(length(), other.length()))
        .allMatch(i -> characters.charAt(i) == other.characters.charAt(i));
  }

  /** Fails unless a system's output has the characters of this corpus. */
  void requireSameText(Corpus system) {
    int at =
        Arrays.mismatch(
            characters.toString().toCharArray(), system.characters.toString().toCharArray());
    if (at >= 0) {
      throw new TextMismatchException(
          "the texts differ: the gold file has "
              + excerpt(at)
              + ", and the system's has "
              + system.excerpt(at));
    }
  }

  private String excerpt(int at) {
    if (at == characters.length()) {
      return "ended";
    }
    long sentence = earlier + 1 + sentences.stream().filter(extent -> extent.end() <= at).count();
    return "'"
        + characters.substring(at, Math.min(characters.length(), at + 20))
        + "' in sentence "
        + sentence;
  }

  long enhancedArcs() {
    return words.stream().mapToLong(word -> word.enhanced().size()).sum();
  }

  List<Extent> tokens() {
    return tokens;
  }

  List<Extent> sentences() {
    return sentences;
  }

  List<Entry> words() {
    return words;
  }
}

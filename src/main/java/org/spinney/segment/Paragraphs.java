package org.spinney.segment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Spacing;

/** Cuts a text into {@link Paragraph}s, and mends the words that its line ends have broken. */
final class Paragraphs {
  /** No word is longer, so no more is looked at. */
  private static final int MAX_WORD = 60;

  private final String text;
  private final Predicate<String> isWord;
  private final StringBuilder line = new StringBuilder();
  private final IntList begins = new IntArrayList();
  private final IntList ends = new IntArrayList();

  private Paragraphs(String text, Predicate<String> isWord) {
    this.text = text;
    this.isWord = isWord;
  }

  /**
   * Returns the paragraphs of a text. None is empty, or starts or ends with a space.
   *
   * @param isWord whether the two halves around a hyphen at a line end are known as one word
   */
  static List<Paragraph> of(String text, Predicate<String> isWord) {
    return new Paragraphs(text, isWord).split();
  }

  private List<Paragraph> split() {
    List<Paragraph> paragraphs = new ArrayList<>();
    for (int offset = Spacing.skipSpace(text, 0); offset < text.length(); ) {
      int end = appendCharacter(offset);
      offset = Spacing.skipSpace(text, end);
      if (offset == text.length() || Spacing.hasBlankLine(text, end, offset)) {
        paragraphs.add(
            new Paragraph(text, line.toString(), begins.toIntArray(), ends.toIntArray()));
        truncate(0);
      } else if (offset > end
          && !(Spacing.hasLineBreak(text, end, offset) && mendLineEnd(end, offset))) {
        append(' ', end, offset);
      }
    }
    return paragraphs;
  }

  /** Appends the character at an offset with its accents, and returns the offset after them. */
  private int appendCharacter(int offset) {
    char c = text.charAt(offset);
    int end = offset + 1;
    while (end < text.length() && clings(text.charAt(end))) {
      end++;
    }
    if (end > offset + 1 || Spelling.isLigature(c)) {
      for (char plain : Spelling.normalize(text.substring(offset, end)).toCharArray()) {
        append(plain, offset, end);
      }
    } else {
      boolean apostrophe =
          Spelling.isApostrophe(c)
              || (Spelling.mayBeApostrophe(c) && isLetter(offset - 1) && isLetter(end));
      append(apostrophe ? '\'' : c, offset, end);
    }
    return end;
  }

  /** Accents do, and the vowels and finals of a decomposed Korean syllable, and soft hyphens. */
  private static boolean clings(char c) {
    if (c < Paragraph.FIRST_COMBINING) {
      return c == Spelling.SOFT_HYPHEN;
    }
    return Character.getType(c) == Character.NON_SPACING_MARK
        || (c >= 0x1160 && c <= 0x11FF)
        || Spelling.isInvisible(c);
  }

  private boolean isLetter(int offset) {
    return offset >= 0 && offset < text.length() && Character.isLetter(text.charAt(offset));
  }

  /** Tells whether the line break between two offsets is within a word, and drops its hyphen. */
  private boolean mendLineEnd(int end, int next) {
    char last = text.charAt(end - 1);
    if (last == Spelling.SOFT_HYPHEN && isLetter(end - 2) && isLetter(next)) {
      ends.set(ends.size() - 1, end - 1);
      return true;
    } else if ((last == '-' || last == '‐') && isBrokenWord(next)) {
      truncate(line.length() - 1);
      return true;
    }
    return Scripts.isUnspaced(line.charAt(line.length() - 1))
        && Scripts.isUnspaced(text.charAt(next));
  }

  private boolean isBrokenWord(int next) {
    int hyphen = line.length() - 1;
    int begin = hyphen;
    while (begin > Math.max(0, hyphen - MAX_WORD) && Character.isLetter(line.charAt(begin - 1))) {
      begin--;
    }
    int end = lettersEnd(next);
    if (begin == hyphen
        || end == next
        || Character.isUpperCase(line.charAt(hyphen - 1))
            != Character.isUpperCase(text.charAt(next))) {
      return false;
    }
    String word = line.substring(begin, hyphen) + text.substring(next, end);
    return isWord.test(word)
        || (isLetter(end + 1)
            && (text.charAt(end) == '\'' || Spelling.isApostrophe(text.charAt(end)))
            && isWord.test(word + "'" + text.substring(end + 1, lettersEnd(end + 1))));
  }

  private int lettersEnd(int from) {
    int end = from;
    while (end < Math.min(text.length(), from + MAX_WORD)
        && (isLetter(end) || clings(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  private void append(char c, int begin, int end) {
    line.append(c);
    begins.add(begin);
    ends.add(end);
  }

  private void truncate(int length) {
    line.setLength(length);
    begins.size(length);
    ends.size(length);
  }
}

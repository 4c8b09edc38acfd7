package org.spinney.language;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;

/**
 * The features of a text by which its language is known: each word, and each run of up to four of
 * its letters.
 */
final class LetterGrams {
  /** The number of buckets that the features are hashed into. */
  static final int BUCKETS = 1 << 15;

  /** The fewest letters from which anything is concluded against a language. */
  static final int ENOUGH = 50;

  private static final int MAX_LENGTH = 4;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");

  /**
   * A run of ASCII without a space, which is left out if it has a sign of an address, a path or
   * code.
   */
  private static final Pattern CHUNK = Pattern.compile("[!-~]+");

  private static final Pattern NOT_PROSE = Pattern.compile("[@_=\\\\]|://|[a-z][./][a-z]");

  private LetterGrams() {}

  /**
   * Returns the words of a text as they are written, without those of addresses, paths and code.
   */
  static List<String> words(CharSequence text) {
    CharSequence prose = NOT_PROSE.matcher(text).find() ? withoutCode(text) : text;
    return WORD.matcher(prose).results().map(MatchResult::group).toList();
  }

  private static String withoutCode(CharSequence text) {
    return CHUNK
        .matcher(text)
        .replaceAll(chunk -> NOT_PROSE.matcher(chunk.group()).find() ? " " : "$0");
  }

  static int letters(List<String> words) {
    return words.stream().mapToInt(String::length).sum();
  }

  /** Offers the bucket of each feature of a word. Its ends count as letters. */
  static void of(String word, IntConsumer bucket) {
    String padded = " " + Spelling.lowerCase(Spelling.normalize(word)) + " ";
    bucket.accept(Hash.of(padded) & (BUCKETS - 1));
    for (int end = 2; end <= padded.length(); end++) {
      for (int length = end == padded.length() ? 2 : 1;
          length <= Math.min(MAX_LENGTH, end);
          length++) {
        bucket.accept(Hash.of(length, Hash.of(padded, end - length, end)) & (BUCKETS - 1));
      }
    }
  }
}

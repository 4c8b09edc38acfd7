package org.spinney.learn;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;

/** The views of a word's spelling that features are made of. */
public final class Spelling {
  /** The {@link #category} of emoji and other pictures. */
  public static final char PICTOGRAPH = '☺';

  /** Marks where a word may be hyphenated, and is not shown anywhere else. */
  public static final char SOFT_HYPHEN = 0xAD;

  private static final char WORD_JOINER = 0x2060;
  private static final String APOSTROPHES = "’ʼ´＇";
  private static final String TYPOGRAPHIC = "‘’‚´“”„«»–—−…";
  private static final String PLAIN = "''''\"\"\"\"\"---.";

  /**
   * The blocks of pictures, without the stars, ticks and arrowheads that start the items of lists.
   * A joiner or a selector may follow each picture.
   */
  private static final Pattern EMOJI =
      Pattern.compile(
          "[☀-➿⭐\\x{1F000}-\\x{1FAFF}\\x{200D}\\x{FE0F}\\x{E0020}-\\x{E007F}&&[^★☆☐-☒✓✗✢-✧❖❘-❠❨-➔➘-➾]]++");

  private static final Map<String, String> ESCAPES =
      Map.of(
          "-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}", "``",
          "\"", "''", "\"");

  private Spelling() {}

  /**
   * Returns a word with its accents composed, its ligatures spelt out, its apostrophes made plain,
   * and without soft hyphens.
   */
  public static String normalize(String form) {
    if (isPlain(form)) {
      return form;
    }
    StringBuilder plain = new StringBuilder(form.length());
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      if (isApostrophe(form, i)) {
        plain.append('\'');
      } else if (isLigature(c)) {
        plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      } else if (i == 0 || !isInvisible(c)) {
        plain.append(c);
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  /**
   * Returns the mark that one of the Penn Treebank's escapes stands for, or any other word as it
   * is.
   */
  public static String unescape(String form) {
    return form.length() == 2 || form.length() == 5 ? ESCAPES.getOrDefault(form, form) : form;
  }

  /** A grave accent or an opening quote stands for one only in a word, or at a clitic's start. */
  private static boolean isApostrophe(String form, int index) {
    char c = form.charAt(index);
    return isApostrophe(c)
        || (mayBeApostrophe(c)
            && index + 1 < form.length()
            && Character.isLetter(form.charAt(index + 1)));
  }

  /** Tells whether a character is one of those that are typed for an apostrophe. */
  public static boolean isApostrophe(char c) {
    return c >= '´' && APOSTROPHES.indexOf(c) >= 0;
  }

  /** Tells whether a character is an apostrophe if it stands between two letters. */
  public static boolean mayBeApostrophe(char c) {
    return c == '`' || c == '‘' || c == '′';
  }

  /** Tells whether a character is one of the Latin ligatures, such as that of f and i. */
  public static boolean isLigature(char c) {
    return c >= 'ﬀ' && c <= 'ﬆ';
  }

  /** Tells whether a character only says where a line may, or may not, be broken. */
  public static boolean isInvisible(char c) {
    return c == SOFT_HYPHEN || c == WORD_JOINER;
  }

  /**
   * Returns a word in lower case, with plain quotes and dashes, one currency sign, and zero for
   * each digit.
   */
  public static String fold(String form) {
    if (isFolded(form)) {
      return form;
    }
    char[] chars = normalize(form).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = fold(chars[i]);
    }
    return new String(chars);
  }

  private static boolean isFolded(String form) {
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      if (c > 'z' || (c < 'a' && c > '0')) {
        return false;
      }
    }
    return true;
  }

  /** Returns a text in lower case. Unlike {@link String#toLowerCase}, it keeps the length. */
  public static String lowerCase(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.toLowerCase(chars[i]);
    }
    return new String(chars);
  }

  /** Folds one character, as {@link #fold(String)} does. */
  public static char fold(char c) {
    return Character.isDigit(c) ? '0' : Character.toLowerCase(plain(c));
  }

  /** Returns A for a capital, a for another letter, 0 for a digit, and punctuation as it is. */
  public static char category(char c) {
    if (Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK) {
      return Character.isUpperCase(c) ? 'A' : 'a';
    }
    return Character.isDigit(c) ? '0' : isPictograph(c) ? PICTOGRAPH : plain(c);
  }

  private static boolean isPictograph(char c) {
    return c >= 0x2300
        && (Character.isSurrogate(c) || Character.getType(c) == Character.OTHER_SYMBOL);
  }

  /** Tells whether a word is made of emoji. */
  public static boolean isEmoji(String form) {
    return !form.isEmpty() && form.charAt(0) >= '☀' && EMOJI.matcher(form).matches();
  }

  /** Hashes the categories of a word's characters, with runs cut to two: "McCoy" is AaAaa. */
  public static int shape(String form) {
    int hash = 0;
    char last = 0;
    char beforeLast = 0;
    for (int i = 0; i < form.length(); i++) {
      char category = category(form.charAt(i));
      if (category != last || category != beforeLast) {
        hash = Hash.of(hash, category);
      }
      beforeLast = last;
      last = category;
    }
    return hash;
  }

  /** Hashes up to {@code length} characters from the start of a word. */
  public static int prefix(String form, int length) {
    return Hash.of(form, 0, Math.min(length, form.length()));
  }

  /** Hashes up to {@code length} characters from the end of a word. */
  public static int suffix(String form, int length) {
    return Hash.of(form, Math.max(0, form.length() - length), form.length());
  }

  /** Tells whether a word has neither letters nor digits. */
  public static boolean isPunctuation(String form) {
    for (int i = 0; i < form.length(); i++) {
      if (Character.isLetterOrDigit(form.codePointAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static char plain(char c) {
    if (c < 0x80) {
      return c;
    }
    int index = TYPOGRAPHIC.indexOf(c);
    return index >= 0
        ? PLAIN.charAt(index)
        : Character.getType(c) == Character.CURRENCY_SYMBOL ? '$' : c;
  }

  private static boolean isPlain(String form) {
    for (int i = 0; i < form.length(); i++) {
      if (form.charAt(i) >= 0x80 || form.charAt(i) == '`') {
        return false;
      }
    }
    return true;
  }
}

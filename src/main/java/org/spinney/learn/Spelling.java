package org.spinney.learn;

import java.text.Normalizer;

/** The views of a word's spelling that features are made of. */
public final class Spelling {
  /** The {@link #category} of emoji and other pictures. */
  public static final char PICTOGRAPH = '☺';

  private static final String TYPOGRAPHIC = "‘’‚´“”„«»–—−…";
  private static final String PLAIN = "''''\"\"\"\"\"---.";

  private Spelling() {}

  /** Returns a word with its accents composed and its typographic apostrophes made plain. */
  public static String normalize(String form) {
    return isAscii(form)
        ? form
        : Normalizer.normalize(form, Normalizer.Form.NFC).replace('’', '\'');
  }

  /**
   * Returns a word in lower case, with plain quotes and dashes, one currency sign, and zero for
   * each digit.
   */
  public static String fold(String form) {
    char[] chars = normalize(form).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = fold(chars[i]);
    }
    return new String(chars);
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

  private static boolean isAscii(String form) {
    for (int i = 0; i < form.length(); i++) {
      if (form.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}

package org.spinney.learn;

import org.jspecify.annotations.Nullable;

/**
 * Combines strings and numbers into features. Stored models depend on these functions bit for bit.
 */
public final class Hash {
  private static final int GOLDEN_RATIO = 0x9E3779B1;

  private Hash() {}

  /** Hashes a string; null hashes like the empty string. */
  public static int of(@Nullable String text) {
    return text == null ? of(0, 0) : of(text, 0, text.length());
  }

  /** Hashes a part of a string. */
  public static int of(String text, int begin, int end) {
    int hash = of(0, 0);
    for (int i = begin; i < end; i++) {
      hash = of(hash, text.charAt(i));
    }
    return hash;
  }

  /** Hashes an ordered pair. The first value is usually a template's number, or a hash so far. */
  public static int of(int a, int b) {
    int product = (a * 0x85EBCA6B + b + 0x632BE5AB) * GOLDEN_RATIO;
    return product ^ (product >>> 15);
  }

  public static int of(int a, int b, int c) {
    return of(of(a, b), c);
  }

  public static int of(int a, int b, int c, int d) {
    return of(of(a, b, c), d);
  }

  public static int of(int a, int b, int c, int d, int e) {
    return of(of(a, b, c, d), e);
  }

  public static int of(int a, int b, int c, int d, int e, int f) {
    return of(of(a, b, c, d, e), f);
  }
}

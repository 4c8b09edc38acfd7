package org.spinney.neural;

/**
 * The case of a word's letters, which the network is told because small encoders fold it. A shape's
 * number is its ordinal, so the order is part of the model format.
 */
enum Shape {
  /** The shape of the special subwords at the ends of a window. */
  NO_WORD,
  UNCASED,
  LOWER,
  CAPITALIZED,
  UPPER,
  MIXED;

  @SuppressWarnings("EnumOrdinal") // The order is fixed.
  int number() {
    return ordinal();
  }

  static Shape of(String form) {
    int capitals = 0;
    boolean lower = false;
    for (int i = 0; i < form.length(); i = form.offsetByCodePoints(i, 1)) {
      capitals += isCapital(form.codePointAt(i)) ? 1 : 0;
      lower |= Character.isLowerCase(form.codePointAt(i));
    }
    if (capitals == 0) {
      return lower ? LOWER : UNCASED;
    }
    if (capitals == 1 && isCapital(form.codePointAt(0))) {
      return CAPITALIZED;
    }
    return lower ? MIXED : UPPER;
  }

  private static boolean isCapital(int c) {
    return Character.isUpperCase(c) || Character.isTitleCase(c);
  }
}

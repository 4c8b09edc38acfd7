package org.spinney.eval;

/** Two files cannot be compared, because they do not spell the same text. */
public final class TextMismatchException extends IllegalArgumentException {

  TextMismatchException(String message) {
    super(message);
  }
}

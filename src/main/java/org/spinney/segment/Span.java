package org.spinney.segment;

/**
 * A token, with its offsets in the untouched text.
 *
 * @param form its characters as {@link Paragraph} has cleaned them, for features
 * @param written its characters as the user wrote them, except for a line break within it
 */
record Span(int begin, int end, String form, String written, boolean spaceAfter) {
  /** Returns this token with another spacing. */
  Span spaced(boolean space) {
    return new Span(begin, end, form, written, space);
  }
}

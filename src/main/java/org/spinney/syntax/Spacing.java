package org.spinney.syntax;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What counts as white space, a line break and a blank line, for every reader and stage alike. */
public final class Spacing {
  private static final char ESCAPE = 0x1B;
  private static final char DELETE = 0x7F;
  private static final char NEXT_LINE = 0x85;
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char LINE_SEPARATOR = 0x2028;
  private static final char PARAGRAPH_SEPARATOR = 0x2029;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private static final String DIRECTION_MARKS =
      "\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069";

  /**
   * A table, since OpenJDK 17's compiler now and then got a chain of comparisons wrong here, and a
   * quotation mark was lost.
   */
  private static final BitSet CONTROLS = controls();

  /** A terminal's escape sequence, such as a colour code. */
  private static final Pattern SEQUENCE = Pattern.compile("\\e(\\[[0-?]{0,40}[@-~]|\\([0AB])");

  private Spacing() {}

  /**
   * Tells whether a character is white space. No-break and invisible spaces are, and so are control
   * characters.
   */
  public static boolean isSpace(char c) {
    if (c < DELETE) {
      return c <= ' ';
    }
    return Character.isSpaceChar(c)
        || c == NEXT_LINE
        || c == ZERO_WIDTH_SPACE
        || c == BYTE_ORDER_MARK
        || isControl(c);
  }

  /** Tells whether a character steers a terminal or the direction of writing, and is no text. */
  public static boolean isControl(char c) {
    return CONTROLS.get(c);
  }

  private static BitSet controls() {
    BitSet controls = new BitSet();
    controls.set(0, '\t');
    controls.set('\r' + 1, ' ');
    controls.set(DELETE, NO_BREAK_SPACE);
    controls.clear(NEXT_LINE);
    DIRECTION_MARKS.chars().forEach(controls::set);
    return controls;
  }

  /** Tells whether there is a no-break space between two digits at an offset. */
  public static boolean isInNumber(String text, int offset) {
    char c = text.charAt(offset);
    return Character.isSpaceChar(c)
        && !Character.isWhitespace(c)
        && offset > 0
        && offset + 1 < text.length()
        && Character.isDigit(text.charAt(offset - 1))
        && Character.isDigit(text.charAt(offset + 1));
  }

  /** Tells whether a character ends a line. */
  public static boolean isLineBreak(char c) {
    return c == '\n'
        || c == '\r'
        || c == NEXT_LINE
        || c == LINE_SEPARATOR
        || c == PARAGRAPH_SEPARATOR;
  }

  /** Tells whether there is a line break between two offsets. */
  public static boolean hasLineBreak(CharSequence text, int from, int to) {
    for (int offset = from; offset < to; offset++) {
      if (isLineBreak(text.charAt(offset))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the first offset at or after {@code from} that is neither white space nor in an escape
   * sequence.
   */
  public static int skipSpace(CharSequence text, int from) {
    int offset = from;
    while (offset < text.length() && isSpace(text.charAt(offset))) {
      offset = text.charAt(offset) == ESCAPE ? sequenceEnd(text, offset) : offset + 1;
    }
    return offset;
  }

  private static int sequenceEnd(CharSequence text, int escape) {
    Matcher sequence = SEQUENCE.matcher(text).region(escape, text.length());
    return sequence.lookingAt() ? sequence.end() : escape + 1;
  }

  /** Tells whether the white space between two offsets holds a blank line. */
  public static boolean hasBlankLine(CharSequence text, int from, int to) {
    int lineBreaks = 0;
    for (int offset = from; offset < to; offset++) {
      lineBreaks +=
          switch (text.charAt(offset)) {
            case '\r' -> offset + 1 < to && text.charAt(offset + 1) == '\n' ? 0 : 1;
            case '\n', NEXT_LINE, LINE_SEPARATOR -> 1;
            case PARAGRAPH_SEPARATOR -> 2;
            default -> 0;
          };
    }
    return lineBreaks >= 2;
  }

  /** Returns a text on one line: each run of white space becomes one space, or none at the ends. */
  public static String collapse(String text) {
    StringBuilder line = new StringBuilder(text.length());
    int offset = skipSpace(text, 0);
    while (offset < text.length()) {
      line.append(text.charAt(offset));
      int next = skipSpace(text, offset + 1);
      if (next > offset + 1 && next < text.length()) {
        line.append(' ');
      }
      offset = next;
    }
    return line.toString();
  }
}

package org.spinney.format.records;

/**
 * Builds running text out of markup, in which a run of white space is one space. Paragraphs are set
 * apart by a blank line.
 */
final class Prose {
  private static final String LINE = "\n";
  private static final String PARAGRAPH = "\n\n";

  private final StringBuilder text = new StringBuilder();

  /** What comes before the next word, if any does. */
  private String gap = "";

  private boolean empty = true;
  private boolean joining;

  void append(CharSequence characters) {
    for (int i = 0; i < characters.length(); i++) {
      char c = characters.charAt(i);
      if (c > ' ') {
        text.append(empty ? "" : gap).append(c);
        gap = "";
        empty = false;
        joining = false;
      } else if (gap.isEmpty() && !joining) {
        gap = " ";
      }
    }
  }

  /** Appends text whose line ends count. */
  void appendLines(String characters) {
    String[] lines = characters.split("\r\n?|\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        breakLine();
      }
      append(lines[i]);
    }
  }

  /** Breaks the line. Two breaks in a row end the paragraph. */
  void breakLine() {
    gap = gap.startsWith(LINE) ? PARAGRAPH : LINE;
  }

  /** Makes sure that the next word starts a line. */
  void endLine() {
    gap = gap.startsWith(LINE) ? gap : LINE;
  }

  void endParagraph() {
    gap = PARAGRAPH;
  }

  /** Joins what follows to the word before it, whatever white space lies between them. */
  void join() {
    gap = gap.equals(PARAGRAPH) ? gap : "";
    joining = true;
  }

  boolean isAtParagraphEnd() {
    return empty || gap.equals(PARAGRAPH);
  }

  /** Returns the text that has been added since the last call. */
  String take() {
    String taken = text.toString();
    text.setLength(0);
    return taken;
  }
}

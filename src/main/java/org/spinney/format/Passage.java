package org.spinney.format;

import java.io.Serializable;

/**
 * A stretch of a text file, and where it lies in that.
 *
 * @param offset the number of code points before it
 * @param line the line that it starts on, from 1
 * @param spaceAfter the white space that follows it
 */
public record Passage(String text, long offset, long line, String spaceAfter)
    implements Serializable {

  /** Returns the line of the file that an index into the text is on. */
  public long lineAt(int index) {
    long found = line;
    for (int i = 0; i < index; i++) {
      char c = text.charAt(i);
      found += c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)) ? 1 : 0;
    }
    return found;
  }
}

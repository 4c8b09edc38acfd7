package org.spinney.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** The numbered lines of an input, ended by LF, CRLF or CR. */
public final class Lines implements Closeable {
  private static final int MAX_LENGTH = 1 << 22;

  private final TextInput input;
  private final int maxLength;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;

  /** Whether the rest of a line that was too long is still to be passed over. */
  private boolean inLongLine;

  /** A line that is past the limit. The lines after it can still be read. */
  public static final class TooLongException extends FormatException {
    private TooLongException(String source, long line, int limit) {
      super(source, line, "the line is longer than " + limit + " characters");
    }
  }

  public Lines(TextInput input) {
    this(input, MAX_LENGTH);
  }

  /** Takes the most characters that a line may have. */
  public Lines(TextInput input, int maxLength) {
    this.maxLength = maxLength;
    this.input = input;
    number = input.firstLine() - 1;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable String next() throws IOException {
    while (inLongLine) {
      line.setLength(0);
      inLongLine = fill() && !appendUpToLineEnd();
    }
    if (afterReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    if (!fill()) {
      return null;
    }
    number++;
    line.setLength(0);
    boolean ended;
    do {
      ended = appendUpToLineEnd();
    } while (!ended && line.length() <= maxLength && fill());
    if (line.length() > maxLength) {
      inLongLine = !ended;
      throw new TooLongException(input.name(), number, maxLength);
    }
    // Joining files leaves their byte-order marks at the start of lines.
    return line.substring(!line.isEmpty() && line.charAt(0) == 0xFEFF ? 1 : 0);
  }

  private boolean appendUpToLineEnd() {
    int end = position;
    while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
      end++;
    }
    line.append(new String(buffer, position, end - position));
    boolean found = end < limit;
    afterReturn = found && buffer[end] == '\r';
    position = found ? end + 1 : end;
    return found;
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, input.read(buffer));
    }
    return position < limit;
  }

  /** Tells whether no further line has come from a pipe that is paused. */
  boolean isPaused() throws IOException {
    return input.isPaused()
        && CharBuffer.wrap(buffer, position, limit - position)
            .chars()
            .allMatch(Character::isWhitespace);
  }

  /** Returns the number of the line that {@link #next} gave last, from 1. */
  public long number() {
    return number;
  }

  /** Returns an error that names the input and a line. */
  public FormatException error(long lineNumber, String cause) {
    return new FormatException(input.name(), lineNumber, cause);
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}

package org.spinney.format.records;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.format.TextInput;

/** The documents of a corpus file, one at a time. Closing this closes the input. */
public final class Records implements Closeable {
  /** The most characters of a JSON line, a row of a table, a web page, or a paragraph of TEI. */
  static final int MAX_LENGTH = 10_000_000;

  /** How deep JSON values or TEI elements may be nested. */
  static final int MAX_DEPTH = 500;

  /** A file that starts with so many broken records is not in the format that it was taken for. */
  private static final int MAX_BROKEN_AT_START = 20;

  private final TextInput input;
  private final RecordQueue queue;
  private final RecordReader reader;
  private boolean ended;
  private boolean hasText;
  private int broken;

  private Records(TextInput input, RecordQueue queue, RecordReader reader) {
    this.input = input;
    this.queue = queue;
    this.reader = reader;
  }

  /**
   * Starts to read a format that {@linkplain Format#hasRecords has records}.
   *
   * @param path names the documents that have no ID
   */
  public static Records open(TextInput input, Format format, String path, FieldNames names) {
    RecordQueue queue = new RecordQueue(input.name(), path, names);
    RecordReader reader =
        switch (format) {
          case JSONL -> new JsonLines(input, names, queue);
          case CSV, TSV -> new Table(input, names, queue);
          case HTML -> () -> WebPage.read(input, queue);
          case TEI -> new Tei(input, queue);
          case VERTICAL -> new Vertical(input, names, queue);
          default -> throw new IllegalArgumentException(format + " has no records");
        };
    return new Records(input, queue, reader);
  }

  /** Returns the next record, or null at the end. */
  public @Nullable CorpusRecord next() throws IOException {
    if (!hasText && broken == MAX_BROKEN_AT_START) {
      throw new FormatException(
          input.name(), "none of its first " + broken + " records can be read; see --from");
    }
    CorpusRecord next = queue.poll();
    while (next == null && !ended) {
      ended = !reader.read();
      next = queue.poll();
      if (ended && next == null && !hasText && broken == 0) {
        LoggerFactory.getLogger(Records.class).warn("{}: has no records", input.name());
      }
    }
    if (next == null && !hasText && broken > 0) {
      throw new FormatException(input.name(), "none of its records can be read");
    }
    hasText |= next instanceof CorpusRecord.Text;
    broken += next instanceof CorpusRecord.Broken ? 1 : 0;
    return next;
  }

  /** Returns the cause in the message about something that is past the limit. */
  static String tooLong(String what) {
    return "the " + what + " is longer than " + MAX_LENGTH + " characters";
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}

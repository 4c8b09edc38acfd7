package org.spinney.format.records;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.spinney.format.DocumentHeader;
import org.spinney.format.Excerpt;
import org.spinney.format.FormatException;
import org.spinney.format.Layout;
import org.spinney.format.Passage;
import org.spinney.format.Passages;
import org.spinney.format.TextInput;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.Spacing;
import org.spinney.syntax.SurfaceToken;

/**
 * Takes what a reader finds. It names the documents that have no ID, and cuts long ones into parts.
 */
final class RecordQueue {
  /**
   * The characters after which a document goes on in another part, at the end of a paragraph or of
   * a given sentence.
   */
  static final int PART_LENGTH = 100_000;

  private final String file;
  private final String path;
  private final FieldNames names;
  private final Queue<CorpusRecord> records = new ArrayDeque<>();
  private long count;

  // The document that is being read.
  private DocumentHeader header;
  private int parts;
  private long offset;

  /** Takes what messages call the file, and what the IDs of its documents do. */
  RecordQueue(String file, String path, FieldNames names) {
    this.file = file;
    this.path = path;
    this.names = names;
    header = new DocumentHeader(path, Map.of());
  }

  @Nullable CorpusRecord poll() {
    return records.poll();
  }

  /** Adds a document whose text and ID are among its fields, as in a row of a table. */
  void addRow(Map<String, String> row, long line) throws IOException {
    String lacking = names.lacking(row.keySet());
    if (lacking != null) {
      addBroken(line, lacking);
      return;
    }
    Map<String, String> fields = new HashMap<>(row);
    String text = Objects.requireNonNull(fields.remove(names.findText(row.keySet())));
    start(fields.remove(names.findId(row.keySet())), fields, path + "#" + (count + 1));
    addText(text, line);
  }

  void addBroken(long line, String cause) {
    count++;
    records.add(new CorpusRecord.Broken(new FormatException(file, line, cause)));
  }

  /**
   * Starts a document of a format that often has only one in a file. The first is called what the
   * file is, unless it has an ID.
   */
  void start(@Nullable String id, Map<String, String> fields) {
    start(id, fields, count == 0 ? path : path + "#" + (count + 1));
  }

  private void start(@Nullable String id, Map<String, String> fields, String unnamed) {
    header =
        new DocumentHeader(id == null || Spacing.collapse(id).isEmpty() ? unnamed : id, fields);
    count++;
    parts = 0;
    offset = 0;
  }

  /** Adds running text to the document. */
  void addText(String text, long line) throws IOException {
    if (text.length() <= PART_LENGTH) {
      add(text, "", line, List.of(), false);
      return;
    }
    try (Passages passages =
        new Passages(TextInput.of(new Excerpt(text, line), file), Layout.TEXT, PART_LENGTH)) {
      for (Passage next = passages.next(); next != null; next = passages.next()) {
        add(next.text(), next.spaceAfter(), line, List.of(), false);
      }
    }
  }

  /** Adds text with its tokens to the document. */
  void addTokens(SegmentedText text, boolean hasSentences, long line) {
    add(text.text(), "", line, text.sentences(), hasSentences);
  }

  private void add(
      String text,
      String spaceAfter,
      long line,
      List<List<SurfaceToken>> tokens,
      boolean hasSentences) {
    records.add(
        new CorpusRecord.Text(
            header, ++parts, new Passage(text, offset, line, spaceAfter), tokens, hasSentences));
    offset += text.codePointCount(0, text.length());
  }
}

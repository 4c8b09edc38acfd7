package org.spinney.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Spacing;

/** Reads a CoNLL file one sentence at a time, and refuses what is malformed. */
public final class ConllParser implements Closeable {
  /**
   * The lines after which a document ends with its sentence. So many words stay in the processor's
   * cache.
   */
  public static final int BATCH_LINES = 1500;

  private static final Pattern EMPTY_NODE_ID = Pattern.compile("[0-9]{1,9}\\.[0-9]{1,9}");
  private static final Pattern RANGE_ID = Pattern.compile("[0-9]{1,9}-[0-9]{1,9}");

  private final Lines lines;
  private final ConllDialect dialect;
  private final LongArrayList wordLines = new LongArrayList();
  private final IntArrayList heads = new IntArrayList();
  private ConllColumns columns = ConllColumns.STANDARD;

  /** The number of cells in a row, or 0 until a row or a header has decided it. */
  private int width;

  // The sentence that is being read.
  private long firstLine;
  private long characters;
  private int rangeEnd;
  private long rangeLine;

  public ConllParser(TextInput input, ConllDialect dialect) {
    this.lines = new Lines(input);
    this.dialect = dialect;
  }

  /** Returns the next block, or null at the end. Heads may be missing. */
  public @Nullable ConllSentence next() throws IOException {
    List<String> comments = new ArrayList<>();
    List<ConllRow> rows = new ArrayList<>();
    wordLines.clear();
    heads.clear();
    rangeEnd = 0;
    characters = 0;
    width = dialect == ConllDialect.CONLL_2009 ? 0 : width;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (Spacing.skipSpace(line, 0) < line.length()) {
        firstLine = comments.isEmpty() && rows.isEmpty() ? lines.number() : firstLine;
        characters += line.length();
        add(line, comments, rows);
        checkSize();
      } else if (!rows.isEmpty() || !comments.isEmpty()) {
        break;
      }
    }
    checkStructure();
    return rows.isEmpty() && comments.isEmpty() ? null : new ConllSentence(comments, rows, columns);
  }

  /** Returns the next sentence that has words, or null at the end. Every word must have a head. */
  public @Nullable ConllSentence nextTree() throws IOException {
    ConllSentence sentence = next();
    while (sentence != null && heads.isEmpty()) {
      sentence = next();
    }
    int headless = heads.indexOf(-1);
    if (headless >= 0) {
      throw lines.error(wordLines.getLong(headless), "the word has no HEAD, and a tree is needed");
    }
    return sentence;
  }

  /** Tells whether no further block has come from a pipe that is paused. */
  public boolean isPaused() throws IOException {
    return lines.isPaused();
  }

  /** Returns the line on which the latest block starts. */
  public long line() {
    return firstLine;
  }

  private void checkSize() throws FormatException {
    String excess = SentenceLimits.excess(heads.size(), lines.number() - firstLine + 1, characters);
    if (excess != null) {
      throw lines.error(firstLine, excess + "; are blank lines missing?");
    }
  }

  private void add(String line, List<String> comments, List<ConllRow> rows) throws FormatException {
    if (columns.isComment(line)) {
      addComment(line, comments, rows);
      return;
    }
    String trimmed = line.strip();
    checkColumns(trimmed);
    ConllRow row =
        dialect == ConllDialect.CONLL_2009
            ? Conll2009.row(trimmed)
            : columns.row(trimmed, heads.size() + 1);
    if (row.isWord()) {
      addWord(row);
    } else if (row.isRange()) {
      addRange(row);
    } else if (!EMPTY_NODE_ID.matcher(row.id()).matches()) {
      throw error("'" + row.id() + "' is not an ID");
    }
    rows.add(row);
  }

  private void addComment(String line, List<String> comments, List<ConllRow> rows)
      throws FormatException {
    ConllColumns declared;
    try {
      declared = ConllColumns.declaredBy(line);
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
    if (declared == null) {
      comments.add(line.stripTrailing());
    } else if (rows.isEmpty()) {
      columns = declared;
      width = declared.names().size();
    } else {
      throw error("global.columns cannot change inside a sentence");
    }
  }

  private void checkColumns(String line) throws FormatException {
    int found = 1;
    for (int tab = line.indexOf('\t'); tab >= 0; tab = line.indexOf('\t', tab + 1)) {
      if (line.charAt(tab + 1) == '\t') {
        throw error(columnName(found) + " is empty; write _ for no value");
      }
      found++;
    }
    if (width == 0) {
      width = widthFor(found);
    }
    if (found != width) {
      boolean unnamed =
          found > width && dialect != ConllDialect.CONLL_2009 && !columns.isDeclared();
      throw error(
          "expected "
              + width
              + " tab-separated columns, found "
              + found
              + (unnamed ? "; name them in '# global.columns', or see --from" : ""));
    }
  }

  private String columnName(int index) {
    return dialect != ConllDialect.CONLL_2009 && index < columns.names().size()
        ? columns.names().get(index)
        : "column " + (index + 1);
  }

  private int widthFor(int found) {
    return switch (dialect) {
      case U -> ConllRow.COLUMNS.size();
      case X -> found == 6 || found == 8 ? found : ConllRow.COLUMNS.size();
      case CONLL_2009 -> Math.max(found, Conll2009.MIN_COLUMNS);
    };
  }

  private void addWord(ConllRow row) throws FormatException {
    if (number(row.id()) != heads.size() + 1) {
      throw error("expected ID " + (heads.size() + 1) + ", found '" + row.id() + "'");
    }
    int head = number(row.head());
    if (head < 0 && !row.head().equals(ConllRow.NONE)) {
      throw error("HEAD '" + row.head() + "' is not the number of a word");
    }
    heads.add(head);
    wordLines.add(lines.number());
  }

  private void addRange(ConllRow row) throws FormatException {
    int first = heads.size() + 1;
    if (!RANGE_ID.matcher(row.id()).matches()
        || !row.id().startsWith(first + "-")
        || row.rangeEnd() <= first) {
      throw error(
          "expected ID " + first + " or a range that starts there, found '" + row.id() + "'");
    }
    if (first <= rangeEnd) {
      throw error("the range " + row.id() + " overlaps the one before it");
    }
    rangeEnd = row.rangeEnd();
    rangeLine = lines.number();
  }

  private void checkStructure() throws FormatException {
    int size = heads.size();
    if (rangeEnd > size) {
      throw lines.error(
          rangeLine, "the range ends at " + rangeEnd + ", but the last word is " + size);
    }
    for (int i = 0; i < size; i++) {
      if (heads.getInt(i) > size) {
        throw lines.error(
            wordLines.getLong(i),
            "HEAD " + heads.getInt(i) + " is out of range: the last word is " + size);
      }
    }
    int onCycle = Heads.wordOnCycle(heads.toIntArray());
    if (onCycle > 0) {
      throw lines.error(
          wordLines.getLong(onCycle - 1), "the heads form a cycle through word " + onCycle);
    }
  }

  /** Returns the value of up to nine digits, or -1 for anything else. */
  private static int number(String digits) {
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      if (digit < 0 || digit > 9 || i == 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  private FormatException error(String cause) {
    return lines.error(lines.number(), cause);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}

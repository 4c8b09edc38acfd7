package org.spinney.format.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Lines;
import org.spinney.format.TextInput;

/**
 * Finds which lines make a row of a table, and has Commons CSV split them. Left to itself, that
 * library would take the rest of the file into a cell whose quotation mark is never closed, and
 * could not go on after it.
 */
final class Rows {
  private final Lines lines;

  /** The lines that were read in search of a closing quotation mark, and belong to later rows. */
  private final Deque<Line> ahead = new ArrayDeque<>();

  /** A line, whose text is null if it was too long. */
  record Line(@Nullable String text, long number) {}

  Rows(TextInput input) {
    lines = new Lines(input, Records.MAX_LENGTH);
  }

  /** Returns the first line of the next row, or null at the end. */
  @Nullable Line nextLine() throws IOException {
    if (!ahead.isEmpty()) {
      return ahead.remove();
    }
    try {
      String text = lines.next();
      return text == null ? null : new Line(text, lines.number());
    } catch (Lines.TooLongException e) {
      return new Line(null, lines.number());
    }
  }

  /**
   * Returns the cells of the row that starts with a line, or null if its quotation marks do not
   * match.
   *
   * @param isRow tells a line that cannot be the inside of a cell
   */
  @Nullable List<String> cells(String first, char delimiter, Predicate<String> isRow)
      throws IOException {
    List<String> cells = split(first, delimiter);
    StringBuilder row = new StringBuilder(first);
    Deque<Line> taken = new ArrayDeque<>();
    for (boolean open = cells == null && split(first + '"', delimiter) != null; open; ) {
      Line line = nextLine();
      String text = line == null ? null : line.text();
      if (line != null) {
        taken.push(line);
      }
      open = text != null && row.length() + text.length() < Records.MAX_LENGTH && !isRow.test(text);
      if (text != null && open) {
        row.append('\n').append(text);
        // The line alone, after an opening mark, shows whether a cell is still open at its end.
        open = split('"' + text + '"', delimiter) != null && split('"' + text, delimiter) == null;
        cells = open ? null : split(row.toString(), delimiter);
      }
    }
    if (cells == null) {
      taken.forEach(ahead::push);
    }
    return cells;
  }

  /**
   * Returns the cells of one row without the spaces around them, or null if its quotation marks do
   * not match.
   */
  static @Nullable List<String> split(String row, char delimiter) throws IOException {
    if (row.indexOf('"') < 0) {
      return splitUnquoted(row, delimiter);
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(row, format)) {
      return parser.stream().flatMap(CSVRecord::stream).map(String::strip).toList();
    } catch (UncheckedIOException e) {
      return null;
    }
  }

  /** Does the same for a table in which a quotation mark is a character like any other. */
  static List<String> splitUnquoted(String row, char delimiter) {
    return Stream.of(StringUtils.splitPreserveAllTokens(row, delimiter))
        .map(String::strip)
        .toList();
  }
}

package org.spinney.format.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.format.FormatException;
import org.spinney.format.TextInput;

/**
 * Reads CSV and TSV. The header is the first row that has the text field, and it shows the
 * delimiter.
 */
final class Table implements RecordReader {
  private static final Logger LOG = LoggerFactory.getLogger(Table.class);
  private static final String DELIMITERS = ",;\t|";

  /** The delimiter of a table that has one column. It is in no text, so a cell is a whole row. */
  private static final char NO_DELIMITER = 0xFFFF;

  /** The most lines of titles and notes above the header, with the header. */
  private static final int HEADER_LINES = 50;

  private final String name;
  private final Rows rows;
  private final FieldNames names;
  private final RecordQueue queue;
  private @Nullable Header header;
  private boolean warned;

  private record Header(List<String> cells, char delimiter, long line) {

    long named() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /**
     * Tells whether a line has as many tabs as this has, so that it is a row of a table that does
     * not quote.
     */
    boolean isPlainRow(String line) {
      return delimiter == '\t' && StringUtils.countMatches(line, '\t') == cells.size() - 1;
    }
  }

  Table(TextInput input, FieldNames names, RecordQueue queue) {
    name = input.name();
    rows = new Rows(input);
    this.names = names;
    this.queue = queue;
  }

  @Override
  public boolean read() throws IOException {
    if (header == null) {
      header = findHeader();
      return header != null;
    }
    Rows.Line line = rows.nextLine();
    if (line != null) {
      readRow(line, header);
    }
    return line != null;
  }

  /**
   * Returns null if the file is empty. If no row has the text field, the error lists the cells of
   * the likeliest header.
   */
  private @Nullable Header findHeader() throws IOException {
    List<Header> widest = new ArrayList<>();
    for (Rows.Line line; widest.size() < HEADER_LINES && (line = rows.nextLine()) != null; ) {
      List<Header> readings = readings(line);
      for (Header reading : readings) {
        if (names.findText(reading.cells()) != null) {
          return checked(reading);
        }
      }
      readings.stream()
          .filter(reading -> reading.named() > 0)
          .max(Comparator.comparingLong(Header::named))
          .ifPresent(widest::add);
    }
    Map<Long, Long> widths =
        widest.stream().collect(Collectors.groupingBy(Header::named, Collectors.counting()));
    Header likeliest =
        widest.stream()
            .max(
                Comparator.comparing((Header row) -> row.named() > 1)
                    .thenComparing(row -> widths.getOrDefault(row.named(), 0L)))
            .orElse(null);
    return likeliest == null ? null : checked(likeliest);
  }

  /** Returns the cells that each delimiter would cut a line into. */
  private List<Header> readings(Rows.Line line) throws IOException {
    String text = line.text();
    if (text == null) {
      throw new FormatException(name, line.number(), Records.tooLong("row"));
    }
    List<Header> readings = new ArrayList<>();
    for (char delimiter : (DELIMITERS + NO_DELIMITER).toCharArray()) {
      if (delimiter == NO_DELIMITER || text.indexOf(delimiter) >= 0) {
        List<String> cells = Rows.split(text, delimiter);
        readings.add(new Header(cells == null ? List.of() : cells, delimiter, line.number()));
      }
    }
    return readings;
  }

  private Header checked(Header found) throws FormatException {
    String lacking = names.lacking(found.cells());
    if (lacking != null) {
      throw new FormatException(name, found.line(), lacking);
    }
    String text = names.findText(found.cells());
    if (Collections.frequency(found.cells(), text) > 1) {
      throw new FormatException(name, found.line(), "two columns are called '" + text + "'");
    }
    return found;
  }

  private void readRow(Rows.Line line, Header columns) throws IOException {
    String text = line.text();
    if (text == null) {
      queue.addBroken(line.number(), Records.tooLong("row"));
      return;
    }
    boolean plain = columns.isPlainRow(text);
    List<String> cells =
        rows.cells(text, columns.delimiter(), next -> plain && columns.isPlainRow(next));
    if (cells == null && (plain || columns.delimiter() == NO_DELIMITER)) {
      cells = Rows.splitUnquoted(text, columns.delimiter());
    }
    if (cells == null) {
      queue.addBroken(
          line.number(),
          "a quoted cell is not closed, or goes on after its closing quotation mark");
    } else if (!cells.stream().allMatch(String::isEmpty) && !cells.equals(columns.cells())) {
      add(cells, columns.cells(), line.number());
    }
  }

  /** A spreadsheet may add empty cells at the end of a row, or leave them out. */
  private void add(List<String> cells, List<String> columns, long line) throws IOException {
    Supplier<String> counts =
        () -> "the row has %d cells, but the header has %d".formatted(cells.size(), columns.size());
    if (cells.size() <= columns.indexOf(names.findText(columns))
        || cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
      queue.addBroken(line, counts.get());
      return;
    } else if (!warned
        && columns.stream().skip(cells.size()).anyMatch(column -> !column.isEmpty())) {
      LOG.warn(
          "{}:{}: {}; the last cells of such rows are taken to be empty", name, line, counts.get());
      warned = true;
    }
    queue.addRow(fields(cells, columns), line);
  }

  /** A column that has no name, or that of an earlier one, is called by its number too. */
  private static Map<String, String> fields(List<String> cells, List<String> columns) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      String value = i < cells.size() ? cells.get(i) : "";
      if (!column.isEmpty()) {
        fields.put(fields.containsKey(column) ? column + "_" + (i + 1) : column, value);
      } else if (!value.isEmpty()) {
        fields.put("column_" + (i + 1), value);
      }
    }
    return fields;
  }
}

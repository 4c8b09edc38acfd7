package org.spinney.format;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Spacing;

/**
 * The columns of a CoNLL file. CoNLL-U Plus names them in its first line, and may have any of
 * CoNLL-U's in any order, and others.
 */
public final class ConllColumns {
  /** The ten columns of a file that names none. */
  public static final ConllColumns STANDARD = new ConllColumns(ConllRow.COLUMNS, false);

  private static final Pattern HEADER = Pattern.compile("#\\s*global\\.columns\\s*=");

  private final List<String> names;
  private final boolean declared;

  /** For each column, its index among a row's cells, where the standard ones come first. */
  private final int[] cells;

  private ConllColumns(List<String> names, boolean declared) {
    this.names = List.copyOf(names);
    this.declared = declared;
    List<String> canonical =
        Stream.concat(ConllRow.COLUMNS.stream(), names.stream()).distinct().toList();
    cells = names.stream().mapToInt(canonical::indexOf).toArray();
  }

  /**
   * Returns the columns that some names between spaces stand for.
   *
   * @throws IllegalArgumentException if no words could be read by them
   */
  public static ConllColumns of(String names) {
    List<String> all = List.of(Spacing.collapse(names).split(" "));
    if (!all.contains("FORM")) {
      throw new IllegalArgumentException("global.columns names no column FORM");
    } else if (Set.copyOf(all).size() < all.size()) {
      throw new IllegalArgumentException("global.columns names a column twice");
    }
    return new ConllColumns(all, true);
  }

  /** Returns the columns that a line declares, or null if it is any other line. */
  public static @Nullable ConllColumns declaredBy(String line) {
    return isHeader(line) ? of(line.substring(line.indexOf('=') + 1)) : null;
  }

  static boolean isHeader(String line) {
    return line.contains("global.columns") && HEADER.matcher(Spacing.collapse(line)).lookingAt();
  }

  public List<String> names() {
    return names;
  }

  /** Tells whether a file names these in its first line. */
  public boolean isDeclared() {
    return declared;
  }

  /** Returns these columns as those of a file that names them. */
  public ConllColumns declared() {
    return new ConllColumns(names, true);
  }

  /** Returns the line that names them, with its end. */
  public String header() {
    return "# global.columns = " + this + "\n";
  }

  /** Returns these columns, and after them those of some others that they lack. */
  public ConllColumns with(List<String> more) {
    return names.containsAll(more)
        ? this
        : new ConllColumns(Stream.concat(names.stream(), more.stream()).distinct().toList(), true);
  }

  /** Where ID is not the first column, a row too may start with a hash. */
  boolean isComment(String line) {
    return line.startsWith("#")
        && (cells[0] == 0
            || line.chars().filter(c -> c == '\t').count() != names.size() - 1L
            || line.startsWith("# "));
  }

  /**
   * Splits a line at its tabs. Missing and empty columns have no value.
   *
   * @param position the row's ID, if there is no such column
   */
  ConllRow row(String line, int position) {
    String[] row = new String[declared ? ConllRow.COLUMNS.size() + names.size() : names.size()];
    Arrays.fill(row, ConllRow.NONE);
    int begin = 0;
    int last = 0;
    for (int cell : cells) {
      int tab = line.indexOf('\t', begin);
      int end = tab < 0 ? line.length() : tab;
      boolean none = end <= begin || (end == begin + 1 && line.charAt(begin) == '_');
      row[cell] = none ? ConllRow.NONE : line.substring(begin, end);
      begin = end + 1;
      last = Math.max(last, cell);
    }
    if (declared && !names.contains("ID")) {
      row[0] = Integer.toString(position);
    }
    return ConllRow.of(row, last + 1);
  }

  /** Returns a row as a line, without a line end. */
  String line(ConllRow row) {
    if (!declared) {
      return row.line();
    }
    List<String> all = row.cells();
    return Arrays.stream(cells).mapToObj(all::get).collect(Collectors.joining("\t"));
  }

  /** Returns the names between spaces, as {@link #of} takes them. */
  @Override
  public String toString() {
    return String.join(" ", names);
  }
}

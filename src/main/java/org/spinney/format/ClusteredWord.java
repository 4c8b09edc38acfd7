package org.spinney.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of a Brown clustering's paths file: {@code bits<TAB>word<TAB>count}. */
public record ClusteredWord(String path, String word, int count) {
  private static final Pattern LINE =
      Pattern.compile("([01]{1,1000})[\\t ]++(\\S[^\\t]*?)(?:(?:\\t| (?=[0-9]++$))([0-9]{1,18}))?");

  private static final int MAX_LINE = 2000;

  /** Reads a paths file. Fields may be apart by spaces, and the count may be left out. */
  public static List<ClusteredWord> read(TextInput input) throws IOException {
    List<ClusteredWord> words = new ArrayList<>();
    try (Lines lines = new Lines(input)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        Matcher fields = LINE.matcher(line.strip());
        if (line.length() <= MAX_LINE && fields.matches()) {
          long count = fields.group(3) == null ? 1 : Long.parseLong(fields.group(3));
          words.add(
              new ClusteredWord(
                  fields.group(1).intern(),
                  fields.group(2),
                  (int) Math.min(count, Integer.MAX_VALUE)));
        } else if (!line.isBlank()) {
          throw lines.error(
              lines.number(),
              "expected a path of 0s and 1s, a word and its count, with tabs between");
        }
      }
    }
    if (words.isEmpty()) {
      throw new FormatException(input.name(), "the paths file has no words");
    }
    return words;
  }

  /** Returns the line, without its end. */
  public String line() {
    return path + "\t" + word + "\t" + count;
  }
}

package org.spinney.format;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notices annotation in what is about to be read as text, and is in no format that Spinney reads.
 */
final class Annotated {
  private static final Pattern ROW = Pattern.compile("(?m)^\\d+(\t[^\t\r\n]+){5}");
  private static final Pattern TAGGED_WORD =
      Pattern.compile("\\(\\p{Lu}[^()\\s]{0,20} [^()\\s]+\\)\\s*[()]");
  private static final Pattern SLASH_TAG =
      Pattern.compile("\\S[/_]\\p{Lu}{1,6}\\s\\S{1,40}[/_]\\p{Lu}{1,6}\\s\\S{1,40}[/_]\\p{Lu}");

  private static final Pattern TABLE_HEADER =
      Pattern.compile(
          "(?i)(?=.*[,;\\t])(\"?\\w*\"?[,;\\t]){0,99}\"?text\"?([,;\\t]\"?\\w*\"?){0,99}\\R");
  private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+\"");
  private static final Pattern HTML =
      Pattern.compile("(?i)\\s*+<(head|body|div|p|h1|article|table|ul)[\\s>]");

  /** Fewer lines may have the same number of words by chance. */
  private static final int MIN_ROWS = 3;

  private Annotated() {}

  /** Returns what the start of an input looks like, or null if that is prose. */
  static @Nullable String resemblance(String head) {
    if (head.stripLeading().startsWith("<?xml")) {
      return "XML";
    } else if (HTML.matcher(head).lookingAt()) {
      return "HTML";
    } else if (JSON.matcher(head).lookingAt()) {
      return "JSON";
    } else if (TABLE_HEADER.matcher(head).lookingAt()) {
      return "a table with a column of text";
    } else if (occursTwice(TAGGED_WORD, head)) {
      return "bracketed trees";
    } else if (SLASH_TAG.matcher(head).find()) {
      return "tagged words";
    }
    return ROW.matcher(head).find() || isTable(head) ? "a table of annotations" : null;
  }

  private static boolean occursTwice(Pattern pattern, String text) {
    return pattern.matcher(text).results().limit(2).count() == 2;
  }

  /** Nearly every row is as wide as the one above, and has tabs or a column of tags. */
  private static boolean isTable(String head) {
    int rows = 0;
    int regular = 0;
    int above = 0;
    for (String line :
        head.lines().filter(line -> !line.startsWith("#") && !line.startsWith("<")).toList()) {
      String[] cells = line.strip().split("\\s+");
      int width = line.isBlank() ? 0 : cells.length;
      boolean tagged =
          line.strip().contains("\t") || Arrays.stream(cells).skip(1).anyMatch(Annotated::isTag);
      rows += width > 0 ? 1 : 0;
      regular += tagged && (width == above || (above == 0 && width > 1)) ? 1 : 0;
      above = width;
    }
    return rows >= MIN_ROWS
        && regular >= 0.8 * rows
        && rows > 1.5 * head.split("\\R\\s*\\R").length;
  }

  private static boolean isTag(String cell) {
    return cell.chars().noneMatch(Character::isLowerCase)
        && cell.chars().anyMatch(Character::isUpperCase);
  }
}

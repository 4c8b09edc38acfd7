package org.spinney.segment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what is one token in any language: URLs, mail addresses, paths, dates and markup. */
final class Addresses {
  private static final String REST = "[^\\s<>\"`“”«»\\x{2E80}-\\x{FFFF}]++";
  private static final String NAME = "[\\w[\\p{L}&&[^\\x{2E80}-\\x{FFFF}]]]";
  private static final String HOST = "(?:[a-zA-Z0-9][\\w-]*+\\.){1,9}";
  private static final String FILE =
      "\\.(?:txt|pdf|docx?|xlsx?|pptx?|csv|tsv|json|xml|ya?ml|html?|md|zip|gz|jpe?g|png|gif|svg|mp[34]|exe|jar|java|py|js|sh|log|conf)";

  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<!"
              + NAME
              + ")(?:"
              + String.join(
                  "|",
                  "(?:[a-zA-Z]{2,9}+://|www\\.|mailto:|(?:doi:)?10\\.\\d{3,9}/)" + REST,
                  "(?!_)"
                      + NAME
                      + "(?:"
                      + NAME
                      + "|[.+%'-](?![.-])){0,63}+(?:\\.{3})?@"
                      + HOST
                      + "[a-zA-Z]{2,}+",
                  HOST
                      + "(?:(?i:com|org)|net|edu|gov|info|io|(?:co|ac|com|org|gov|edu)\\.[a-z]{2})(?!\\.?[a-z]|\\w)(?:(?::\\d+)?/"
                      + REST
                      + ")?",
                  HOST + "[a-z]{2}/[a-zA-Z]" + REST,
                  "(?:[A-Za-z]:\\\\|\\\\\\\\\\w|(?<![./])(?:~|\\.\\.?)/|/[a-zA-Z.][\\w.-]*+/)"
                      + REST,
                  "(?:[a-zA-Z0-9][\\w-]*+[/\\\\.]){0,20}[a-zA-Z0-9][\\w-]*+" + FILE + "(?!\\.?\\w)",
                  "(?<!-)(?:[12]\\d{3}-[01]\\d-[0-3]\\d|[0-3]?\\d-\\p{L}{3}-(?:\\d\\d){1,2})(?![\\w-])",
                  "(?<![&#@.])[@#][a-zA-Z]\\w++(?!\\.\\w)")
              + ")|</?[a-zA-Z][a-z0-9]{0,9}/?>|&(?:#\\d{2,6}|[a-z]{2,8});|(?<=\\p{P})[⁰¹²³⁴-⁹]++");

  /** A stretch without spaces that is longer is left to the classifier, so that time is linear. */
  private static final int MAX_CHUNK = 4000;

  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final String TRAILING = ".,;:!?'*_~…";

  private Addresses() {}

  /** Returns the start and the end of each address in a stretch of a line that has no space. */
  static IntList in(String line, int from, int to) {
    if (to - from > MAX_CHUNK || !mayHaveOne(line, from, to)) {
      return IntList.of();
    }
    IntList bounds = new IntArrayList();
    Matcher address = ADDRESS.matcher(line);
    for (int at = from;
        at < to && address.region(at, to).find();
        at = bounds.getInt(bounds.size() - 1)) {
      bounds.add(address.start());
      bounds.add(
          line.charAt(address.start()) == '&'
              ? address.end()
              : end(line, address.start(), address.end()));
    }
    return bounds;
  }

  private static boolean mayHaveOne(String line, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = line.charAt(i);
      if (Character.getType(c) == Character.OTHER_NUMBER
          || (i + 2 < to && "./\\@#<&".indexOf(c) >= 0)
          || (c == '-' && i > from && Character.isDigit(line.charAt(i - 1)))) {
        return true;
      }
    }
    return false;
  }

  /** Leaves out a bracket that closes the text around an address, and the sentence's marks. */
  private static int end(String line, int begin, int limit) {
    int end = begin;
    for (int depth = 0; end < limit; end++) {
      depth += OPENERS.indexOf(line.charAt(end)) >= 0 ? 1 : 0;
      depth -= CLOSERS.indexOf(line.charAt(end)) >= 0 ? 1 : 0;
      boolean footnote = line.charAt(end) == '[' && TRAILING.indexOf(line.charAt(end - 1)) >= 0;
      if (depth < 0 || footnote) {
        break;
      }
    }
    while (end > begin + 1 && TRAILING.indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }
}

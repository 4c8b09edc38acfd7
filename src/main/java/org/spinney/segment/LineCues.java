package org.spinney.segment;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Spacing;

/**
 * What the lines of one paragraph say about its sentences. A list item and a marked heading start
 * one, and a line that stops short of the margin probably ends one.
 */
final class LineCues {
  /** The log odds that a short line adds. */
  private static final double SHORT_LINE = 5;

  /** A line is short if it has at most this share of the widest one's length. */
  private static final double SHORT_SHARE = 0.6;

  /** So few lines, or those of a list, do not show the margin, which is then at least this wide. */
  private static final int FEW_LINES = 3;

  private static final int MIN_MARGIN = 40;

  /** A headline may leave words of so many letters in lower case. */
  private static final int MAX_UNCAPITALISED = 3;

  private static final Pattern MARKER =
      Pattern.compile(
          "(?<bullet>[•◦▪▫‣⁃●○■□➢➤►▶✓✔☐])|(?<dash>[-*+–—·](?=\\h))|(?<heading>#{1,6}(?=\\h))"
              + "|[(\\[]?(?:(?:\\d{1,2}\\.){0,3}(?<number>\\d{1,3})|(?<letter>[a-zA-Z])|(?<roman>[ivx]{2,5}|[IVX]{2,5}))[.)\\]](?=\\h)");
  private static final Pattern RULE = Pattern.compile("([-=_*~])\\1{2,}+");

  private final String text;
  private final List<Line> lines = new ArrayList<>();

  /** The log odds of a break before the token at an offset, where they are not 0. */
  private final Int2DoubleMap priors = new Int2DoubleOpenHashMap();

  /**
   * One line.
   *
   * @param marker what it starts with that may be a marker, or null
   */
  private record Line(List<Span> tokens, @Nullable Marker marker) {
    int begin() {
      return tokens.get(0).begin();
    }

    int end() {
      return tokens.get(tokens.size() - 1).end();
    }

    boolean endsWith(String mark) {
      return tokens.get(tokens.size() - 1).form().endsWith(mark);
    }
  }

  /**
   * A marker of an item or a heading.
   *
   * @param series what the other markers of its list share with it
   * @param place its number in that list, or 0
   * @param sure whether running text never has it
   */
  private record Marker(String series, int place, boolean sure, int end) {
    boolean isFollowedBy(@Nullable Marker next) {
      return next != null
          && next.series.equals(series)
          && next.place == (place == 0 ? 0 : place + 1);
    }
  }

  LineCues(String text, List<Span> tokens) {
    this.text = text;
    int first = 0;
    for (int next = 1; next <= tokens.size(); next++) {
      if (next == tokens.size()
          || Spacing.hasLineBreak(text, tokens.get(next - 1).begin(), tokens.get(next).begin())) {
        lines.add(new Line(tokens.subList(first, next), marker(tokens.get(first).begin())));
        first = next;
      }
    }
    BitSet items = items();
    weighLineEnds(items);
    items.stream().mapToObj(lines::get).forEach(this::markItem);
    if (lines.size() == 1 && isHeadline(tokens)) {
      tokens.forEach(token -> priors.putIfAbsent(token.begin(), -SHORT_LINE));
    }
  }

  /** In a line of capitalised words without punctuation, a capital starts no sentence. */
  private static boolean isHeadline(List<Span> tokens) {
    return tokens.stream()
        .map(Span::form)
        .allMatch(
            form ->
                Character.isUpperCase(form.charAt(0))
                    || (form.length() <= MAX_UNCAPITALISED && Character.isLetter(form.charAt(0))));
  }

  /** Returns the log odds that the lines add to a break before a token. */
  double before(Span token) {
    return priors.get(token.begin());
  }

  private @Nullable Marker marker(int begin) {
    Matcher found = MARKER.matcher(text).region(begin, text.length());
    if (!found.lookingAt()) {
      return null;
    }
    String number = found.group("number");
    String letter = found.group("letter");
    String series =
        found.group().replaceAll("\\d+", "0").replaceAll("[a-z]+", "a").replaceAll("[A-Z]+", "A");
    int place =
        number != null
            ? Integer.parseInt(number) + 1
            : letter != null && !"ivxIVX".contains(letter) ? letter.charAt(0) : 0;
    return new Marker(
        series,
        place,
        found.group("bullet") != null || found.group("heading") != null,
        found.end());
  }

  /**
   * Wrapping can put a dash or a number first too, so those need a colon or another of their list.
   */
  private BitSet items() {
    BitSet items = new BitSet();
    Map<String, Integer> latest = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Marker marker = lines.get(i).marker();
      if (marker == null) {
        continue;
      }
      Integer previous = latest.put(marker.series(), i);
      if (previous != null
          && continues(
              Objects.requireNonNull(lines.get(previous).marker()), marker, i - previous)) {
        items.set(previous);
        items.set(i);
      } else if (i == 0 || marker.sure() || lines.get(i - 1).endsWith(":")) {
        items.set(i);
      }
    }
    return items;
  }

  private static boolean continues(Marker previous, Marker marker, int distance) {
    boolean lettered = marker.series().matches(".?a.") && distance == 1;
    return lettered
        || (previous.isFollowedBy(marker) && (marker.place() > 0 || distance <= FEW_LINES));
  }

  private void weighLineEnds(BitSet items) {
    int widest = lines.stream().mapToInt(line -> line.end() - line.begin()).max().orElse(0);
    int margin = Math.max(widest, lines.size() <= FEW_LINES || !items.isEmpty() ? MIN_MARGIN : 0);
    for (int i = 1; i < lines.size(); i++) {
      Line above = lines.get(i - 1);
      Line line = lines.get(i);
      if (isHeading(above) || isRule(above) || isRule(line)) {
        priors.put(line.begin(), Double.POSITIVE_INFINITY);
      } else if (stopsShort(above, line, margin)) {
        priors.put(line.begin(), SHORT_LINE);
      }
    }
  }

  private boolean stopsShort(Line above, Line line, int margin) {
    int length = above.end() - above.begin();
    char initial = line.tokens().get(0).form().charAt(0);
    return length <= SHORT_SHARE * margin
        && length + 1 + line.tokens().get(0).form().length() < margin
        && Character.isLetter(initial)
        && !Character.isLowerCase(initial)
        && !above.endsWith(",");
  }

  private static boolean isHeading(Line line) {
    Marker marker = line.marker();
    return marker != null && marker.series().startsWith("#");
  }

  private boolean isRule(Line line) {
    return RULE.matcher(text).region(line.begin(), line.end()).matches();
  }

  /** An item starts a sentence, which its marker does not end. */
  private void markItem(Line item) {
    int markerEnd = Objects.requireNonNull(item.marker()).end();
    priors.put(item.begin(), Double.POSITIVE_INFINITY);
    for (int i = 1; i < item.tokens().size() && item.tokens().get(i - 1).end() <= markerEnd; i++) {
      priors.put(item.tokens().get(i).begin(), Double.NEGATIVE_INFINITY);
    }
  }
}

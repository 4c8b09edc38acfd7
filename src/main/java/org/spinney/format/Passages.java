package org.spinney.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Spacing;

/**
 * Cuts a text of any length into passages that can be analysed apart. Joined, they are the text.
 *
 * <p>A passage ends where the layout ends a sentence anyway. Only a paragraph of running text that
 * has more than 256K characters is cut elsewhere: at a line end, at what looks like the end of a
 * sentence, or at a space. Where a {@link Pipe} pauses, a passage ends with the last whole
 * sentence.
 */
public final class Passages implements Closeable {
  private static final int TARGET_LENGTH = 1 << 13;
  private static final int MAX_LENGTH = 1 << 18;

  /** Five letters before the stop make an abbreviation unlikely. */
  private static final String SENTENCE_END =
      "[\\p{Ll}\\p{Lo}]{5}(?:[.!?](?=\\s[\\s\\p{Lu}\\p{Lo}])|[\u3002\u0964])";

  /** What a cut may follow, best first. */
  private static final List<Pattern> CUTS =
      Stream.of(SENTENCE_END + "(?=\\R)", "\\S(?=\\h{0,9}\\R)", SENTENCE_END, "\\S(?=\\s)")
          .map(Pattern::compile)
          .toList();

  private final TextInput input;
  private final Layout layout;
  private final int targetLength;
  private final StringBuilder pending = new StringBuilder();
  private final char[] buffer = new char[TARGET_LENGTH];
  private long offset;
  private long line;

  public Passages(TextInput input, Layout layout) {
    this(input, layout, TARGET_LENGTH);
  }

  /** Takes the length that a passage must have reached before it may end. */
  public Passages(TextInput input, Layout layout, int targetLength) {
    this.targetLength = targetLength;
    this.input = input;
    line = input.firstLine();
    this.layout = layout;
  }

  /** Returns the next passage, or null at the end of the text. */
  public @Nullable Passage next() throws IOException {
    while (input.isPipe() && pending.length() < MAX_LENGTH) {
      int cut = input.isPaused() ? lastSentenceEnd() : 0;
      if (cut > 0) {
        return take(cut, Spacing.skipSpace(pending, cut));
      } else if (!has(pending.length())) {
        break;
      }
    }
    return nextByLength();
  }

  /** Returns where the last sentence that is sure to be whole ends, or 0. */
  private int lastSentenceEnd() {
    for (int end = pending.length(); end > 0; end--) {
      int cut = end;
      while (cut > 0 && Spacing.isSpace(pending.charAt(cut - 1))) {
        cut--;
      }
      if (endsSentence(cut, end)) {
        return cut;
      }
      end = cut;
    }
    return 0;
  }

  private @Nullable Passage nextByLength() throws IOException {
    int lineEnd = 0;
    for (int cut = 1; cut <= MAX_LENGTH && has(cut); cut++) {
      int end = spaceEnd(cut);
      if (end > cut && !Spacing.isSpace(pending.charAt(cut - 1)) && endsSentence(cut, end)) {
        if (cut >= targetLength) {
          return take(cut);
        }
        lineEnd = cut;
      }
      cut = end;
    }
    if (has(MAX_LENGTH)) {
      return take(layout != Layout.TEXT && lineEnd > 0 ? lineEnd : forcedCut());
    }
    return pending.isEmpty() ? null : take(pending.length());
  }

  /** Returns all that is left as one passage, which may be empty. */
  public Passage rest() throws IOException {
    has(Integer.MAX_VALUE);
    return take(pending.length());
  }

  private int spaceEnd(int from) throws IOException {
    int end = from;
    while (end < from + MAX_LENGTH && has(end) && Spacing.isSpace(pending.charAt(end))) {
      end++;
    }
    return end;
  }

  private boolean endsSentence(int from, int to) {
    return layout == Layout.TEXT
        ? Spacing.hasBlankLine(pending, from, to)
        : Spacing.hasLineBreak(pending, from, to);
  }

  private int forcedCut() throws IOException {
    if (layout != Layout.TEXT) {
      return cutBeforeLine();
    }
    for (Pattern pattern : CUTS) {
      Matcher cut = pattern.matcher(pending).region(MAX_LENGTH / 2, MAX_LENGTH);
      if (cut.find()) {
        return cut.end();
      }
    }
    return Character.isLowSurrogate(pending.charAt(MAX_LENGTH)) ? MAX_LENGTH - 1 : MAX_LENGTH;
  }

  /** A line that is a sentence cannot be cut, though the blank lines before it can be. */
  private int cutBeforeLine() throws IOException {
    int start = spaceEnd(0);
    if (start > 0) {
      return start;
    }
    throw new FormatException(
        input.name(),
        line,
        "the line has more than "
            + MAX_LENGTH
            + " characters, too many for a sentence; see --from text");
  }

  private boolean has(int index) throws IOException {
    while (index >= pending.length()) {
      int count = input.read(buffer);
      if (count < 0) {
        return false;
      }
      pending.append(buffer, 0, count);
    }
    return true;
  }

  private Passage take(int length) throws IOException {
    return take(length, spaceEnd(length));
  }

  private Passage take(int length, int spaceEnd) {
    String text = pending.substring(0, length);
    Passage passage = new Passage(text, offset, line, pending.substring(length, spaceEnd));
    pending.delete(0, length);
    offset += text.codePointCount(0, length);
    line = passage.lineAt(length);
    return passage;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}

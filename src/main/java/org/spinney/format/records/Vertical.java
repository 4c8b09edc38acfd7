package org.spinney.format.records;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.parser.Parser;
import org.spinney.format.FormatException;
import org.spinney.format.Lines;
import org.spinney.format.TextInput;
import org.spinney.syntax.Spacing;

/**
 * Reads the vertical text of CWB and Sketch Engine: a token or a tag on each line. Of a token's
 * columns, only the first is read.
 */
final class Vertical implements RecordReader {
  private static final Pattern TAG =
      Pattern.compile("<(/?)([\\p{L}_?!][^\\s/<>]*)((?: [^\\t]*?)?)(/?)>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?<!\\S)([^\\s=]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|(\\S++))");
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");
  private static final Set<String> DOCUMENTS = Set.of("text", "doc");
  private static final Set<String> PARAGRAPHS = Set.of("p", "paragraph", "head");
  private static final Set<String> SENTENCES = Set.of("s", "sentence");

  private final Lines lines;
  private final FieldNames names;
  private final RecordQueue queue;

  /** The attributes of each document that is open, with those of the ones around it. */
  private final Deque<Map<String, String>> open = new ArrayDeque<>();

  private TokenText tokens = new TokenText();
  private long line = 1;
  private boolean started;
  private boolean inSentence;
  private boolean hasSentences;

  Vertical(TextInput input, FieldNames names, RecordQueue queue) {
    lines = new Lines(input);
    this.names = names;
    this.queue = queue;
  }

  @Override
  public boolean read() throws IOException {
    String next = lines.next();
    if (next == null) {
      endDocument();
      return false;
    }
    String content = next.strip();
    Matcher tag = TAG.matcher(content);
    if (content.startsWith("<") && tag.matches()) {
      take(
          tag.group(2).toLowerCase(Locale.ROOT),
          tag.group(1).isEmpty() && tag.group(4).isEmpty(),
          tag);
    } else if (content.isEmpty() && !inSentence) {
      // Where there are no tags, a blank line ends a sentence.
      tokens.endGroup("\n\n");
    } else if (!content.isEmpty()) {
      add(next);
    }
    return true;
  }

  private void take(String name, boolean opens, Matcher tag) throws FormatException {
    if (DOCUMENTS.contains(name)) {
      endDocument();
      if (opens) {
        open(tag.group(3));
      } else if (!tag.group(1).isEmpty()) {
        open.poll();
      }
    } else if (SENTENCES.contains(name) || (PARAGRAPHS.contains(name) && !inSentence)) {
      inSentence = opens && SENTENCES.contains(name);
      hasSentences |= inSentence;
      tokens.endGroup(SENTENCES.contains(name) ? " " : "\n\n");
      if (tokens.length() >= RecordQueue.PART_LENGTH) {
        endPart();
      }
    } else if (name.equals("g")) {
      tokens.glue();
    }
  }

  private void open(String attributes) throws FormatException {
    if (open.size() == Records.MAX_DEPTH) {
      throw lines.error(
          lines.number(),
          "more than " + Records.MAX_DEPTH + " documents are open; are end tags missing?");
    }
    Map<String, String> fields = new HashMap<>(open.isEmpty() ? Map.of() : open.element());
    for (Matcher found = ATTRIBUTE.matcher(attributes); found.find(); ) {
      fields.put(
          found.group(1),
          unescape(ObjectUtils.firstNonNull(found.group(2), found.group(3), found.group(4))));
    }
    open.push(fields);
  }

  private static String unescape(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(
                entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
  }

  private void add(String row) throws FormatException {
    String form = Spacing.collapse(unescape(StringUtils.substringBefore(row.stripLeading(), '\t')));
    if (tokens.length() == 0) {
      line = lines.number();
    }
    if (!form.isEmpty()) {
      tokens.add(form);
    }
    if (tokens.length() >= 2 * RecordQueue.PART_LENGTH && !inSentence) {
      endPart();
    } else if (tokens.length() > Records.MAX_LENGTH) {
      throw lines.error(lines.number(), Records.tooLong("sentence") + "; is </s> missing?");
    }
  }

  private void endPart() {
    if (tokens.length() > 0 && !started) {
      Map<String, String> fields = new HashMap<>(open.isEmpty() ? Map.of() : open.element());
      queue.start(fields.remove(names.findId(fields.keySet())), fields);
      started = true;
    }
    if (tokens.length() > 0) {
      queue.addTokens(tokens.take(), hasSentences, line);
    }
  }

  private void endDocument() {
    endPart();
    tokens = new TokenText();
    started = false;
    inSentence = false;
    hasSentences = false;
  }
}

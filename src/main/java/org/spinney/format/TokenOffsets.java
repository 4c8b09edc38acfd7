package org.spinney.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Spacing;
import org.spinney.syntax.SurfaceToken;

/**
 * Says in MISC where each token lies in its file and what space surrounds it, in UDPipe's
 * attributes. It takes the sentences of one passage in order.
 */
public final class TokenOffsets {
  private static final String ESCAPED = " \t\r\n|\\";
  private static final String ESCAPES = "strnp\\";

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([strnp\\\\])|u(\\p{XDigit}{4}))");

  private final Passage passage;

  private final CodePoints codePoints;

  public TokenOffsets(Passage passage) {
    this.passage = passage;
    codePoints = new CodePoints(passage.text());
  }

  /** Annotates the sentence that {@link ConllBuilder} made of some tokens. */
  public ConllSentence annotate(ConllSentence sentence, List<SurfaceToken> tokens) {
    List<ConllRow> rows = new ArrayList<>(sentence.rows());
    int row = 0;
    for (SurfaceToken token : tokens) {
      rows.set(row, annotate(rows.get(row), token));
      row += token.isMultiword() ? token.words().size() + 1 : 1;
    }
    return new ConllSentence(sentence.comments(), rows);
  }

  private ConllRow annotate(ConllRow plain, SurfaceToken token) {
    String text = passage.text();
    ConllRow row = plain;
    int spaceEnd = Spacing.skipSpace(text, token.end());
    String after =
        text.substring(token.end(), spaceEnd)
            + (spaceEnd == text.length() ? passage.spaceAfter() : "");
    if (!after.isEmpty() && !after.equals(" ")) {
      row = row.withMisc("SpacesAfter", escape(after));
    }
    if (passage.offset() == 0 && token.begin() > 0 && Spacing.skipSpace(text, 0) == token.begin()) {
      row = row.withMisc("SpacesBefore", escape(text.substring(0, token.begin())));
    }
    String written = text.substring(token.begin(), token.end());
    if (!written.equals(row.form()) && written.chars().anyMatch(c -> Spacing.isSpace((char) c))) {
      row =
          row.withMisc("SpacesInToken", escape(Normalizer.normalize(written, Normalizer.Form.NFC)));
    }
    return row.withMisc("TokenRange", inFile(token.begin()) + ":" + inFile(token.end()));
  }

  /** Returns an annotated sentence with only its ranges, its spaces, or neither. */
  public static ConllSentence keeping(ConllSentence sentence, boolean ranges, boolean spaces) {
    List<ConllRow> rows = new ArrayList<>(sentence.rows());
    rows.replaceAll(row -> ranges ? row : row.withoutMisc("TokenRange"));
    rows.replaceAll(
        row ->
            spaces
                ? row
                : row.withoutMisc("SpacesAfter")
                    .withoutMisc("SpacesBefore")
                    .withoutMisc("SpacesInToken"));
    return new ConllSentence(sentence.comments(), rows, sentence.columns());
  }

  /** Returns a sentence's text with the space around it, as these attributes record it. */
  public static String text(ConllSentence sentence) {
    StringBuilder text = new StringBuilder();
    int covered = 0;
    for (ConllRow row : sentence.rows()) {
      if (row.isRange() || (row.isWord() && Integer.parseInt(row.id()) > covered)) {
        text.append(unescape(row.misc("SpacesBefore"), ""))
            .append(unescape(row.misc("SpacesInToken"), row.form()))
            .append(unescape(row.misc("SpacesAfter"), row.hasSpaceAfter() ? " " : ""));
      }
      covered = row.isRange() ? row.rangeEnd() : covered;
    }
    return text.toString();
  }

  private static String unescape(@Nullable String escaped, String otherwise) {
    return escaped == null
        ? otherwise
        : ESCAPE
            .matcher(escaped)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        String.valueOf(
                            escape.group(1) == null
                                ? (char) HexFormat.fromHexDigits(escape.group(2))
                                : ESCAPED.charAt(ESCAPES.indexOf(escape.group(1))))));
  }

  private long inFile(int index) {
    return passage.offset() + codePoints.before(index);
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (ESCAPED.indexOf(c) >= 0) {
        escaped.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
      } else if (Spacing.isSpace(c)) {
        escaped.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}

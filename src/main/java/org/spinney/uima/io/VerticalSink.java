package org.spinney.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.ConllRow;
import org.spinney.format.DocumentHeader;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Word;

/**
 * Writes the vertical text that {@code cwb-encode -x} takes: a word on each line, inside the tags
 * {@code text} and {@code s}.
 */
final class VerticalSink extends DocumentSink {
  /** CWB allows no other characters in the name of an attribute, and no digit at its start. */
  private static final Pattern NOT_IN_NAME = Pattern.compile("[^a-z0-9_-]|^(?=[0-9-]|$)");

  private static final String[] RESERVED = {"&", "<", ">", "\""};
  private static final String[] ESCAPED = {"&amp;", "&lt;", "&gt;", "&quot;"};

  VerticalSink(WriteOptions options) {
    super(options);
  }

  @Override
  void begin(DocumentHeader header, Output output) throws IOException {
    StringBuilder tag = new StringBuilder("<text id=\"" + escape(header.id()) + "\"");
    Set<String> names = new HashSet<>(Set.of("id"));
    header
        .fields()
        .forEach(
            (field, value) -> {
              String name =
                  NOT_IN_NAME
                      .matcher(StringUtils.stripAccents(field).toLowerCase(Locale.ROOT))
                      .replaceAll("_");
              while (!names.add(name)) {
                name += "_";
              }
              tag.append(' ').append(name).append("=\"").append(escape(value)).append('"');
            });
    output.stream().write((tag + ">\n").getBytes(UTF_8));
  }

  @Override
  void append(AnalysedText text, List<String> sentenceIds, Output output) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < sentenceIds.size(); i++) {
      lines.append("<s id=\"").append(escape(sentenceIds.get(i))).append("\">\n");
      int position = 0;
      for (AnalysedSentence.AnalysedWord word : text.sentences().get(i).words()) {
        lines.append(row(word.word(), ++position, word.arc())).append('\n');
      }
      lines.append("</s>\n");
    }
    output.stream().write(lines.toString().getBytes(UTF_8));
  }

  private static String row(Word word, int position, @Nullable Arc arc) {
    return String.join(
        "\t",
        cell(word.form()),
        cell(word.lemma()),
        cell(word.upos()),
        cell(word.xpos()),
        cell(word.features()),
        Integer.toString(position),
        arc == null ? ConllRow.NONE : Integer.toString(arc.head()),
        cell(arc == null ? null : arc.label()));
  }

  private static String cell(@Nullable String value) {
    String escaped = value == null ? "" : escape(value);
    return escaped.isEmpty() ? ConllRow.NONE : escaped;
  }

  private static String escape(String value) {
    return StringUtils.replaceEach(DocumentHeader.oneLine(value), RESERVED, ESCAPED);
  }

  @Override
  void end(Output output) throws IOException {
    output.stream().write("</text>\n".getBytes(UTF_8));
  }
}

package org.spinney.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.Excerpt;
import org.spinney.format.TextInput;
import org.spinney.syntax.Word;

/** Reads the formats of UDPipe that have tokens already. */
final class UdpipeInput {
  private static final String NAME = "request";
  private static final Pattern SPACES = Pattern.compile("[ \\t]+");

  private UdpipeInput() {}

  static List<ConllSentence> read(String format, String data) throws IOException {
    return switch (format) {
      case "conllu" -> conllu(data);
      case "horizontal" -> horizontal(data);
      case "vertical" -> vertical(data);
      default ->
          throw Refusal.bad("input must be conllu, generic_tokenizer, horizontal or vertical");
    };
  }

  static List<ConllSentence> conllu(String data) throws IOException {
    List<ConllSentence> sentences = new ArrayList<>();
    try (ConllParser parser =
        new ConllParser(TextInput.of(new Excerpt(data, 1), NAME), ConllDialect.U)) {
      for (ConllSentence next = parser.next(); next != null; next = parser.next()) {
        sentences.add(next);
      }
    }
    return sentences;
  }

  /** A sentence on each line, in which a no-break space stands for a space inside a token. */
  private static List<ConllSentence> horizontal(String data) {
    return data.lines()
        .filter(line -> !line.isBlank())
        .map(
            line ->
                sentence(
                    SPACES
                        .splitAsStream(line.strip())
                        .map(token -> token.replace('\u00A0', ' '))
                        .toList()))
        .toList();
  }

  /** A token on each line, before any tab, and a blank line after each sentence. */
  private static List<ConllSentence> vertical(String data) {
    List<ConllSentence> sentences = new ArrayList<>();
    List<String> forms = new ArrayList<>();
    for (String line : (data + "\n\n").lines().toList()) {
      if (!line.isBlank()) {
        forms.add(StringUtils.substringBefore(line.strip(), "\t"));
      } else if (!forms.isEmpty()) {
        sentences.add(sentence(forms));
        forms.clear();
      }
    }
    return sentences;
  }

  private static ConllSentence sentence(List<String> forms) {
    return new ConllSentence(
        List.of(),
        IntStream.range(0, forms.size())
            .mapToObj(i -> ConllRow.of(i + 1, Word.of(forms.get(i))))
            .toList());
  }
}

package org.spinney.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.nodes.Entities;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.format.TokenOffsets;
import org.spinney.syntax.Heads;

/** The formats that UDPipe writes. */
enum UdpipeOutput {
  CONLLU,
  HORIZONTAL,
  VERTICAL,
  PLAINTEXT,
  MATXIN;

  /** Writes sentences, with the format's own options. */
  String write(List<ConllSentence> all, Set<String> options) {
    List<ConllSentence> sentences =
        all.stream().filter(sentence -> this == CONLLU || !sentence.words().isEmpty()).toList();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < sentences.size(); i++) {
      ConllSentence sentence = sentences.get(i);
      boolean normalized = options.contains("normalized_spaces");
      boolean marksParagraphs =
          this == PLAINTEXT
              ? normalized
              : this != CONLLU && this != MATXIN && options.contains("paragraphs");
      text.append(i > 0 && marksParagraphs && sentence.startsParagraph() ? "\n" : "")
          .append(
              switch (this) {
                case CONLLU -> sentence.block();
                case HORIZONTAL ->
                    sentence.words().stream()
                        .map(word -> word.form().replace(' ', '\u00A0'))
                        .collect(Collectors.joining(" ", "", "\n"));
                case VERTICAL ->
                    sentence.words().stream()
                        .map(ConllRow::form)
                        .collect(Collectors.joining("\n", "", "\n\n"));
                case PLAINTEXT ->
                    normalized
                        ? ConllText.of(List.of(sentence)).text() + "\n"
                        : TokenOffsets.text(sentence);
                case MATXIN -> matxin(sentence, i + 1);
              });
    }
    return this == MATXIN ? "<corpus>" + text + "</corpus>\n" : text.toString();
  }

  /**
   * A sentence may be deeper than the stack, so the nodes that are still to be opened or closed are
   * kept in a list.
   */
  private static String matxin(ConllSentence sentence, int number) {
    List<ConllRow> words = sentence.words();
    int[][] dependents =
        Heads.of(words.stream().mapToInt(word -> NumberUtils.toInt(word.head(), 0)).toArray())
            .dependents();
    StringBuilder xml = new StringBuilder("\n<SENTENCE ord=\"" + number + "\" alloc=\"0\">\n");
    Deque<Integer> todo = new ArrayDeque<>(IntStream.of(dependents[0]).boxed().toList());
    while (!todo.isEmpty()) {
      int node = todo.pop();
      if (node < 0) {
        xml.append("</NODE>\n");
        continue;
      }
      ConllRow word = words.get(node - 1);
      xml.append(
          "<NODE ord=\"%s\" alloc=\"0\" form=\"%s\" lem=\"%s\" mi=\"%s\" si=\"%s\">\n"
              .formatted(
                  word.id(),
                  escape(word.form()),
                  value(word.lemma()),
                  value(word.feats()),
                  value(word.deprel())));
      todo.push(-node);
      for (int i = dependents[node].length - 1; i >= 0; i--) {
        todo.push(dependents[node][i]);
      }
    }
    return xml + "</SENTENCE>\n";
  }

  private static String value(String cell) {
    return cell.equals(ConllRow.NONE) ? "" : escape(cell);
  }

  private static String escape(String text) {
    return Entities.escape(
        text,
        new org.jsoup.nodes.Document.OutputSettings()
            .syntax(org.jsoup.nodes.Document.OutputSettings.Syntax.xml)
            .escapeMode(Entities.EscapeMode.xhtml));
  }
}

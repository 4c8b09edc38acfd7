package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.syntax.Arc;

/** The layouts of the files that the contenders read and write. */
enum Columns {
  /** CoNLL-U, whole. */
  CONLLU(6, 7),
  /** CoNLL-X. */
  CONLLX(6, 7),
  /** CoNLL-2009, with UPOS and XPOS joined into one tag. The predicted arc has its own columns. */
  CONLL2009(9, 11);

  private final int headColumn;
  private final int labelColumn;

  Columns(int headColumn, int labelColumn) {
    this.headColumn = headColumn;
    this.labelColumn = labelColumn;
  }

  /** Writes sentences with their arcs, for training. */
  Path write(List<ConllSentence> sentences, Path file) throws IOException {
    return Files.writeString(
        file, sentences.stream().map(this::block).collect(Collectors.joining()));
  }

  /** Returns the text of some sentences without their arcs. */
  String unparsed(List<ConllSentence> sentences) {
    return sentences.stream()
        .map(
            sentence ->
                sentence.mapWords((row, position) -> row.withArc(new Arc(0, position, null))))
        .map(sentence -> block(sentence.withoutDerivedArcs()))
        .collect(Collectors.joining());
  }

  private String block(ConllSentence sentence) {
    return switch (this) {
      case CONLLU -> sentence.block();
      case CONLLX -> sentence.in(ConllDialect.X).block();
      case CONLL2009 ->
          sentence.words().stream()
              .map(Columns::conll2009)
              .collect(Collectors.joining("\n", "", "\n\n"));
    };
  }

  private static String conll2009(ConllRow row) {
    String tag = row.upos() + "_" + row.xpos();
    return String.join(
        "\t",
        row.id(),
        row.form(),
        row.lemma(),
        row.lemma(),
        tag,
        tag,
        row.feats(),
        row.feats(),
        row.head(),
        row.head(),
        row.deprel(),
        row.deprel(),
        "_",
        "_");
  }

  /** Scores the start of a contender's output, which must cover the gold sentences. */
  UdScores score(List<ConllSentence> gold, Path output) throws IOException {
    try (Stream<String> lines = Files.lines(output)) {
      Iterator<String[]> rows =
          lines.map(line -> line.split("\t")).filter(cells -> cells[0].matches("\\d+")).iterator();
      return UdScores.of(
          gold,
          gold.stream()
              .map(
                  sentence ->
                      sentence.mapWords((row, position) -> row.withArc(arc(rows.next(), position))))
              .toList());
    }
  }

  private Arc arc(String[] cells, int position) {
    return new Arc(Integer.parseInt(cells[headColumn]), position, cells[labelColumn]);
  }
}

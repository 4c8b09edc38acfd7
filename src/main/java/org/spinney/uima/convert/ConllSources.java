package org.spinney.uima.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.spinney.format.ConllColumns;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.graph.GivenArcs;
import org.spinney.syntax.Arc;
import org.spinney.uima.type.ConllSource;

/** Reads the lines that a {@code ConllSource} holds. */
public final class ConllSources {
  private ConllSources() {}

  /** Returns the lines as a sentence. */
  public static ConllSentence parse(ConllSource source) {
    List<String> lines = new ArrayList<>();
    if (source.getLines() != null) {
      Collections.addAll(lines, source.getLines().toArray());
      lines.removeIf(Objects::isNull);
    }
    return ConllSentence.parse(
        lines,
        source.getColumns() == null ? ConllColumns.STANDARD : ConllColumns.of(source.getColumns()));
  }

  /**
   * Returns the labels that a sentence's rows give without a head, each as an arc from {@link
   * GivenArcs#ANY_HEAD}.
   */
  public static List<Arc> labelsWithoutHeads(CasSentence sentence) {
    int size = sentence.tokens().size();
    return sentence.covered(ConllSource.class).stream()
        .map(source -> parse(source).words())
        .filter(words -> words.size() == size)
        .flatMap(List::stream)
        .filter(row -> row.arc() == null && !row.deprel().equals(ConllRow.NONE))
        .map(row -> new Arc(GivenArcs.ANY_HEAD, Integer.parseInt(row.id()), row.deprel()))
        .toList();
  }
}

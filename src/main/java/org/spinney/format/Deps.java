package org.spinney.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;

/** The DEPS column of CoNLL-U, which holds the enhanced graph. */
public final class Deps {
  /** The attribute in MISC that has the probability of each of a word's enhanced arcs. */
  static final String PROBABILITIES = "DepsProb";

  private static final Pattern ARC = Pattern.compile("([0-9]{1,9}):(.+)");

  private Deps() {}

  /**
   * Returns the arcs into a word as they are written. Those from empty nodes, and any that are
   * malformed, are left out.
   */
  public static List<Arc> arcs(ConllRow word) {
    if (word.deps().equals(ConllRow.NONE)) {
      return List.of();
    }
    List<Arc> arcs = new ArrayList<>();
    for (String item : StringUtils.split(word.deps(), '|')) {
      Matcher arc = ARC.matcher(item);
      if (arc.matches()) {
        arcs.add(
            new Arc(Integer.parseInt(arc.group(1)), Integer.parseInt(word.id()), arc.group(2)));
      }
    }
    return arcs;
  }

  /** Returns a sentence's graph between its words, which has no arcs if its DEPS are blank. */
  public static DependencyGraph graph(ConllSentence sentence) {
    List<ConllRow> words = sentence.words();
    return DependencyGraph.of(
        words.stream()
            .flatMap(word -> arcs(word).stream())
            .filter(arc -> arc.head() <= words.size())
            .toList());
  }

  /**
   * Returns a sentence with a graph in place of its own, and so without empty nodes. Any
   * probabilities go into MISC.
   */
  public static ConllSentence write(ConllSentence sentence, DependencyGraph graph) {
    return sentence
        .withoutDerivedArcs()
        .mapWords((row, position) -> write(row, graph.into(position)));
  }

  private static ConllRow write(ConllRow row, DependencyGraph into) {
    StringJoiner cell = new StringJoiner("|");
    into.arcs()
        .forEach(
            arc ->
                cell.add(
                    arc.head() + ":" + Objects.requireNonNullElse(arc.label(), ConllRow.NONE)));
    ConllRow written = row.withDeps(cell.toString());
    return into.probabilities().isEmpty()
        ? written
        : written.withMisc(
            PROBABILITIES,
            into.probabilities().stream()
                .map(probability -> Decimals.fixed(probability, 3))
                .collect(Collectors.joining(",")));
  }
}

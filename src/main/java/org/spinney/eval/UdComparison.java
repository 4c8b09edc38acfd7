package org.spinney.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.spinney.format.ConllRow;
import org.spinney.format.Decimals;
import org.spinney.syntax.Arc;

/** Lays out how two systems differ on one treebank. */
final class UdComparison {
  private static final List<String> LENGTHS = List.of("root", "1", "2", "3-6", "7+");

  private UdComparison() {}

  /** Returns the significance of the differences, and the wrong heads by tag and by arc length. */
  static List<String> of(UdTotals first, UdTotals second) {
    List<String> lines = new ArrayList<>();
    lines.add(Significance.HEADING);
    for (Metric metric : List.of(Metric.UAS, Metric.LAS)) {
      lines.add(
          Significance.difference(
              metric.title(), first.bySentence(metric), second.bySentence(metric)));
    }
    addErrors("Tag", Comparator.naturalOrder(), first.byTag(), second.byTag(), lines);
    addErrors(
        "Arc length",
        Comparator.comparing(LENGTHS::indexOf),
        first.byLength(),
        second.byLength(),
        lines);
    return lines;
  }

  static String length(ConllRow word) {
    Arc arc = word.arc();
    if (arc == null || arc.head() == 0) {
      return LENGTHS.get(0);
    }
    int length = Math.abs(arc.head() - arc.dependent());
    return LENGTHS.get(length <= 2 ? length : length <= 6 ? 3 : 4);
  }

  private static void addErrors(
      String title,
      Comparator<String> order,
      Map<String, Count> first,
      Map<String, Count> second,
      List<String> lines) {
    String layout = "%-11s|%10s |%17s |%17s";

    lines.add("");
    lines.add(layout.formatted(title, "Words", "Wrong heads A, %", "Wrong heads B, %"));
    lines.add("-----------+-----------+------------------+------------------");
    first.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(order))
        .forEach(
            entry ->
                lines.add(
                    layout.formatted(
                        entry.getKey(),
                        entry.getValue().gold(),
                        Decimals.percent(1 - entry.getValue().recall()),
                        Decimals.percent(
                            1 - Objects.requireNonNull(second.get(entry.getKey())).recall()))));
  }
}

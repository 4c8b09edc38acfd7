package org.spinney.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.spinney.format.Decimals;
import org.spinney.syntax.ConstituentTree;

/** A system's constituent trees, scored and laid out as EVALB's summary. */
public final class EvalbReport implements Report<EvalbReport> {
  /**
   * The label, which no file can have, of a node that only holds the trees of one line together.
   */
  public static final String SEVERAL_TREES = " ";

  private final List<Evalb.Score> scores = new ArrayList<>();
  private final List<Count> oracle = new ArrayList<>();
  private final int cutoffLength;
  private final int longestList;

  /** Scores the first tree of each of the system's lists, and the best. */
  public EvalbReport(
      List<ConstituentTree> gold, List<List<ConstituentTree>> lists, EvalbParameters parameters) {
    Evalb evalb = new Evalb(parameters);
    for (int i = 0; i < gold.size(); i++) {
      ConstituentTree right = gold.get(i);
      List<Evalb.Score> ofList =
          lists.get(i).stream().map(tree -> evalb.score(right, tree)).toList();
      scores.add(ofList.get(0));
      oracle.add(
          ofList.stream()
              .map(Evalb.Score::brackets)
              .max(Comparator.comparingDouble(Count::f1))
              .orElseThrow());
    }
    cutoffLength = parameters.cutoffLength();
    longestList = lists.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Returns the brackets of all valid sentences. */
  public Count brackets() {
    return Count.sum(bySentence());
  }

  /** Returns the brackets of each sentence. */
  public List<Count> bySentence() {
    return scores.stream().map(Evalb.Score::brackets).toList();
  }

  @Override
  public Map<String, Double> figures() {
    return Map.of("Bracketing FMeasure", 100 * brackets().f1());
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("=== Summary ==="));
    summarise("All", scores, lines);
    summarise(
        "len<=" + cutoffLength,
        scores.stream().filter(score -> score.length() <= cutoffLength).toList(),
        lines);
    if (longestList > 1) {
      lines.add("");
      lines.add(
          "Oracle of " + longestList + "-best: F1 " + Decimals.percent(Count.sum(oracle).f1()));
    }
    return lines;
  }

  @Override
  public List<String> compareWith(EvalbReport other) {
    return List.of(
        Significance.HEADING, Significance.difference("F1", bySentence(), other.bySentence()));
  }

  private static void summarise(String title, List<Evalb.Score> all, List<String> lines) {
    List<Evalb.Score> valid =
        all.stream().filter(score -> score.status() == Evalb.Status.VALID).toList();
    Count brackets = Count.sum(valid.stream().map(Evalb.Score::brackets).toList());
    Function<Predicate<Evalb.Score>, String> share =
        test -> Decimals.percent(Count.ratio(valid.stream().filter(test).count(), valid.size()));
    BiConsumer<String, Object> add =
        (name, value) -> lines.add("%-26s= %6s".formatted(name, value));
    lines.add("");
    lines.add("-- " + title + " --");
    add.accept("Number of sentence", all.size());
    add.accept(
        "Number of Error sentence",
        all.stream().filter(score -> score.status() == Evalb.Status.ERROR).count());
    add.accept(
        "Number of Skip  sentence",
        all.stream().filter(score -> score.status() == Evalb.Status.SKIPPED).count());
    add.accept("Number of Valid sentence", valid.size());
    add.accept("Bracketing Recall", Decimals.percent(brackets.recall()));
    add.accept("Bracketing Precision", Decimals.percent(brackets.precision()));
    add.accept("Bracketing FMeasure", Decimals.percent(brackets.f1()));
    add.accept(
        "Complete match",
        share.apply(
            score ->
                2 * score.brackets().correct()
                    == score.brackets().gold() + score.brackets().system()));
    add.accept(
        "Average crossing",
        Decimals.fixed(valid.stream().mapToInt(Evalb.Score::crossing).average().orElse(0), 2));
    add.accept("No crossing", share.apply(score -> score.crossing() == 0));
    add.accept("2 or less crossing", share.apply(score -> score.crossing() <= 2));
    add.accept(
        "Tagging accuracy",
        Decimals.percent(Count.sum(valid.stream().map(Evalb.Score::tags).toList()).recall()));
  }
}

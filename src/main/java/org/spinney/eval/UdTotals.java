package org.spinney.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;

/** Adds up the scores of a file's stretches, so that none of its words need be kept. */
final class UdTotals {
  private static final List<Metric> ATTACHMENT = List.of(Metric.UAS, Metric.LAS);

  private final Map<Metric, Count> counts = new EnumMap<>(Metric.class);
  private final Map<Metric, Count> complete = new EnumMap<>(Metric.class);
  private final Map<Metric, Count> oracles = new EnumMap<>(Metric.class);
  private final Map<Metric, List<Count>> bySentence = new EnumMap<>(Metric.class);
  private final Map<String, Count> byTag = new HashMap<>();
  private final Map<String, Count> byLength = new HashMap<>();
  private final Forecast.Bins forecasts = new Forecast.Bins();
  private int longestList;

  /**
   * Adds a stretch, with the system's analyses of each sentence, of which the first were scored.
   */
  void add(UdScores scores, List<List<ConllSentence>> lists) {
    for (Metric metric : Metric.values()) {
      counts.merge(metric, scores.count(metric), Count::plus);
    }
    for (Metric metric : ATTACHMENT) {
      complete.merge(metric, scores.completeMatch(metric), Count::plus);
      oracles.merge(metric, scores.oracle(metric, lists), Count::plus);
      bySentence(metric).addAll(scores.bySentence(metric));
    }
    scores
        .byGoldWord(Metric.UAS, ConllRow::upos)
        .forEach((tag, count) -> byTag.merge(tag, count, Count::plus));
    scores
        .byGoldWord(Metric.UAS, UdComparison::length)
        .forEach((length, count) -> byLength.merge(length, count, Count::plus));
    scores.forecasts().forEach(forecasts::add);
    lists.forEach(list -> longestList = Math.max(longestList, list.size()));
  }

  Count count(Metric metric) {
    return counts.getOrDefault(metric, Count.NONE);
  }

  /** Returns the share of the gold sentences whose words are all right by UAS or LAS. */
  double completeMatch(Metric metric) {
    return complete.getOrDefault(metric, Count.NONE).recall();
  }

  Count oracle(Metric metric) {
    return oracles.getOrDefault(metric, Count.NONE);
  }

  List<Count> bySentence(Metric metric) {
    return bySentence.computeIfAbsent(metric, unused -> new ArrayList<>());
  }

  /** Counts the gold words of each UPOS, and those whose head is right. */
  Map<String, Count> byTag() {
    return byTag;
  }

  /** Does the same for each length of arc. */
  Map<String, Count> byLength() {
    return byLength;
  }

  Forecast.Bins forecasts() {
    return forecasts;
  }

  int longestList() {
    return longestList;
  }
}

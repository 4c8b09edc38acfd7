package org.spinney.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinney.format.Decimals;

/** Lays out scores as the official UD scorer does, followed by the figures that it lacks. */
public final class UdReport implements Report<UdReport> {
  private final UdTotals scores;

  UdReport(UdTotals scores) {
    this.scores = scores;
  }

  @Override
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    for (Metric metric : metrics()) {
      figures.put(metric.title(), 100 * scores.count(metric).f1());
    }
    return figures;
  }

  @Override
  public List<String> compareWith(UdReport other) {
    return UdComparison.of(scores, other.scores);
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("Metric     | Precision |    Recall |  F1 Score | AligndAcc");
    lines.add("-----------+-----------+-----------+-----------+-----------");
    for (Metric metric : metrics()) {
      Count count = scores.count(metric);
      String aligned =
          metric.compareTo(Metric.WORDS) > 0 && !metric.isEnhanced()
              ? cell(Count.ratio(count.correct(), scores.count(Metric.WORDS).correct()))
              : "";
      lines.add(
          "%-11s|%s |%s |%s |%s"
              .formatted(
                  metric.title(),
                  cell(count.precision()),
                  cell(count.recall()),
                  cell(count.f1()),
                  aligned));
    }
    lines.add("");
    lines.add(
        "Complete match: unlabelled "
            + Decimals.percent(scores.completeMatch(Metric.UAS))
            + ", labelled "
            + Decimals.percent(scores.completeMatch(Metric.LAS)));
    int k = scores.longestList();
    if (k > 1) {
      lines.add(
          "Oracle of "
              + k
              + "-best: UAS "
              + Decimals.percent(scores.oracle(Metric.UAS).f1())
              + ", LAS "
              + Decimals.percent(scores.oracle(Metric.LAS).f1()));
    }
    Forecast.Bins forecasts = scores.forecasts();
    if (!forecasts.isEmpty()) {
      lines.add(
          "Expected calibration error of HeadProb: "
              + Decimals.fixed(forecasts.calibrationError(), 4));
    }
    return lines;
  }

  /** Enhanced graphs are scored only if both files have some. */
  private List<Metric> metrics() {
    Count arcs = scores.count(Metric.ELAS);
    return Stream.of(Metric.values())
        .filter(metric -> !metric.isEnhanced() || (arcs.gold() > 0 && arcs.system() > 0))
        .toList();
  }

  private static String cell(double share) {
    return "%10s".formatted(Decimals.percent(share));
  }
}

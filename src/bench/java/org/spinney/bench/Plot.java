package org.spinney.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * Draws accuracy against speed as an SVG. A parser whose accuracy is not known is a vertical line.
 */
final class Plot {
  private static final int LEFT = 60;
  private static final int RIGHT = 620;
  private static final int TOP = 20;
  private static final int BOTTOM = 320;

  private static final int LABEL_WIDTH = 130;
  private static final int LABEL_HEIGHT = 12;

  private final StringBuilder svg = new StringBuilder();
  private final List<Result> results;
  private final double lowestLas;
  private final double highestLas;

  private Plot(List<Result> results) {
    this.results = results;
    DoubleSummaryStatistics las =
        results.stream().filter(Result::fullyTrained).mapToDouble(Result::las).summaryStatistics();
    lowestLas = Math.floor(las.getMin() - 0.5);
    highestLas = Math.ceil(las.getMax() + 0.5);
  }

  static String of(List<Result> results) {
    Plot plot = new Plot(results);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 660 370' font-family='sans-serif' font-size='13'>");
    plot.add("<title>Accuracy against speed</title><rect width='660' height='370' fill='white'/>");
    plot.drawAxes();
    results.forEach(plot::draw);
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void drawAxes() {
    for (int speed = 100; speed <= 1_000_000; speed *= 10) {
      add("<path d='M%.0f %dV%d' stroke='#ddd'/>", x(speed), TOP, BOTTOM);
      add("<text x='%.0f' y='%d' text-anchor='middle'>%,d</text>", x(speed), BOTTOM + 18, speed);
    }
    for (double las = lowestLas; las <= highestLas; las++) {
      add("<path d='M%d %.0fH%d' stroke='#ddd'/>", LEFT, y(las), RIGHT);
      add("<text x='%d' y='%.0f' text-anchor='end'>%.0f</text>", LEFT - 8, y(las) + 4, las);
    }
    add("<text x='340' y='360' text-anchor='middle'>words a second, one thread</text>");
    add("<text transform='translate(20 170) rotate(-90)' text-anchor='middle'>LAS</text>");
  }

  private void draw(Result result) {
    String name = result.name();
    double x = x(result.wordsPerSecond());
    if (result.fullyTrained()) {
      add(
          "<circle cx='%.0f' cy='%.0f' r='5' fill='%s'/>",
          x, y(result.las()), name.startsWith("Spinney") ? "#2e7d32" : "#666");
      boolean left = results.stream().anyMatch(other -> isJustRightOf(result, other));
      add(
          "<text x='%.0f' y='%.0f' text-anchor='%s'>%s</text>",
          left ? x - 9 : x + 9, y(result.las()) + 4, left ? "end" : "start", name);
    } else {
      add("<path d='M%.0f %dV%d' stroke='#666' stroke-dasharray='5'/>", x, TOP, BOTTOM);
      add("<text x='%.0f' y='%d'>%s (speed only)</text>", x + 6, BOTTOM - 8, name);
    }
  }

  private boolean isJustRightOf(Result result, Result other) {
    double right = x(other.wordsPerSecond()) - x(result.wordsPerSecond());
    return right > 0
        && right < LABEL_WIDTH
        && Math.abs(y(other.las()) - y(result.las())) < LABEL_HEIGHT;
  }

  private static double x(double wordsPerSecond) {
    return LEFT + (RIGHT - LEFT) * (Math.log10(wordsPerSecond) - 2) / 4;
  }

  private double y(double las) {
    return BOTTOM - (BOTTOM - TOP) * (las - lowestLas) / (highestLas - lowestLas);
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}

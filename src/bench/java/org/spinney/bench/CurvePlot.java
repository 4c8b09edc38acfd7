package org.spinney.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.uima.jcas.cas.TOP;

/** Draws learning curves side by side as an SVG. */
final class CurvePlot {
  private static final int WIDTH = 400;
  private static final int LEFT = 55;
  private static final int RIGHT = 375;
  private static final int TOP = 35;
  private static final int BOTTOM = 260;

  private final StringBuilder svg = new StringBuilder();

  /**
   * The LAS of two ways of choosing sentences, before the first round of so many words and after
   * each.
   */
  record Panel(String title, int words, double[] selected, double[] random) {
    private DoubleSummaryStatistics range() {
      return DoubleStream.concat(DoubleStream.of(selected), DoubleStream.of(random))
          .summaryStatistics();
    }

    private double x(int round) {
      return LEFT + (double) (RIGHT - LEFT) * round / (selected.length - 1);
    }

    private double y(double las) {
      double lowest = Math.floor(range().getMin());
      return BOTTOM - (BOTTOM - TOP) * (las - lowest) / (Math.ceil(range().getMax()) - lowest);
    }
  }

  private CurvePlot() {}

  static String of(List<Panel> panels) {
    CurvePlot plot = new CurvePlot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d 310' font-family='sans-serif' font-size='13'>",
        WIDTH * panels.size());
    plot.add(
        "<title>LAS against annotated words</title><rect width='100%%' height='100%%' fill='white'/>");
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      plot.add("<g transform='translate(%d 0)'>", i * WIDTH);
      plot.drawAxes(panel);
      plot.draw(panel, panel.selected(), "#2e7d32", "select", BOTTOM - 30);
      plot.draw(panel, panel.random(), "#666", "at random", BOTTOM - 12);
      plot.add("</g>");
    }
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void drawAxes(Panel panel) {
    add("<text x='%d' y='18' font-weight='bold'>%s</text>", LEFT, panel.title());
    for (int round = 0; round < panel.selected().length; round++) {
      add(
          "<text x='%.0f' y='%d' text-anchor='middle'>%,d</text>",
          panel.x(round), BOTTOM + 18, round * panel.words());
    }
    double highest = Math.ceil(panel.range().getMax());
    double lowest = Math.floor(panel.range().getMin());
    for (double las = lowest; las <= highest; las += Math.ceil((highest - lowest) / 8)) {
      add("<path d='M%d %.0fH%d' stroke='#ddd'/>", LEFT, panel.y(las), RIGHT);
      add("<text x='%d' y='%.0f' text-anchor='end'>%.0f</text>", LEFT - 8, panel.y(las) + 4, las);
    }
    add("<text x='%d' y='300' text-anchor='middle'>words added</text>", (LEFT + RIGHT) / 2);
    add("<text transform='translate(16 150) rotate(-90)' text-anchor='middle'>LAS</text>");
  }

  private void draw(Panel panel, double[] scores, String colour, String name, int keyHeight) {
    String points =
        IntStream.range(0, scores.length)
            .mapToObj(
                round -> Math.round(panel.x(round)) + "," + Math.round(panel.y(scores[round])))
            .collect(Collectors.joining(" "));
    add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points, colour);
    add(
        "<text x='%d' y='%d' text-anchor='end' fill='%s'>%s</text>",
        RIGHT, keyHeight, colour, name);
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}

package org.spinney.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.spinney.eval.Report;
import org.spinney.options.UsageException;
import org.spinney.train.Treebank;

/** A parser's scores against a treebank, as {@code spinney eval} gives them. It is immutable. */
public final class Evaluation {
  private final Map<String, Double> figures;
  private final List<String> lines;

  private Evaluation(Report<?> report) {
    figures = report.figures();
    lines = report.lines();
  }

  /** Scores a parser's output file against a treebank's, which has the same text. */
  public static Evaluation of(Path gold, Path system) throws IOException {
    return new Evaluation(Scorers.of(gold, system, null, null).score(system));
  }

  /** Has a parser tag and parse the words of a treebank anew, and scores the result. */
  public static Evaluation of(Treebank gold, CorpusParser parser) throws IOException {
    Path folder = Files.createTempDirectory("spinney");
    try {
      Path input = gold.write(folder, "gold");
      Path output = folder.resolve("parsed-" + input.getFileName());
      parser.reparse(input, output);
      return of(input, output);
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  /**
   * Returns a percentage by its name in the report: {@code LAS}, {@code UPOS} or another row of the
   * UD scorer, {@code Bracketing FMeasure} for Penn trees, or {@code Dependency F} for derivations.
   *
   * @throws IllegalArgumentException if this kind of treebank has no such figure
   */
  public double figure(String name) {
    Double figure = figures.get(name);
    if (figure == null) {
      throw UsageException.unknown("there is no figure", name, figures.keySet());
    }
    return figure;
  }

  /** Returns the whole report. */
  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}

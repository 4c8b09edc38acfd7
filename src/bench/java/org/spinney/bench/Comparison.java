package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllSentence;

/** Measures Spinney's pipelines and the peers in one run, and prints the tables in Markdown. */
public final class Comparison {
  private final Path folder;
  private final List<ConllSentence> test;
  private final long words;

  private Comparison(Path folder, List<ConllSentence> test) {
    this.folder = folder;
    this.test = test;
    this.words = test.stream().mapToLong(sentence -> sentence.words().size()).sum();
  }

  /** Takes the folder to work in, which holds the peers' jars, and the train and test treebanks. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Path folder = Path.of(args[0]).toAbsolutePath();
    Peers peers = new Peers(folder);
    List<ConllSentence> treebank = Data.conll(Path.of(args[1]));
    Comparison comparison = new Comparison(folder, Data.conll(Path.of(args[2])));
    List<Contender> contenders =
        new ArrayList<>(List.of(peers.malt(treebank), peers.mate(treebank)));
    contenders.addAll(pipelines());
    List<Result> results = new ArrayList<>();
    for (Contender contender : contenders) {
      results.add(comparison.measure(contender));
    }
    printTable(results);
    comparison.printScaling(List.of(results.get(2), results.get(4)));
    Decoders.print(Path.of(args[2]));
    Files.writeString(folder.resolve("speed.svg"), Plot.of(results));
    System.err.println("wrote " + folder.resolve("speed.svg"));
  }

  private static List<Contender> pipelines() {
    return List.of(
        spinney("fast", 160, 1, ""),
        spinney("reranked", 32, 1, ""),
        spinney("second-order", 40, 1, ""),
        spinney("accurate", 48, 1, ""),
        spinney("neural", 3, 1, ""));
  }

  private static Contender spinney(
      String pipeline, double copies, int threads, String javaOptions) {
    return new Contender(
        "Spinney " + pipeline,
        Columns.CONLLU,
        command(javaOptions, "--from", "conllu", "--pipeline", pipeline, "--threads", "" + threads),
        copies,
        true);
  }

  /** Returns the launcher of {@code spinney parse} with some options. */
  static Contender.Launcher command(String javaOptions, String... options) {
    return (input, output) -> {
      ProcessBuilder command =
          new ProcessBuilder(
              Stream.concat(
                      Stream.of(System.getProperty("spinney.command"), "parse", input.toString()),
                      Stream.of(options))
                  .toList());
      command.environment().put("JAVA_OPTS", javaOptions);
      return command.redirectOutput(output.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT);
    };
  }

  private Result measure(Contender contender) throws IOException, InterruptedException {
    System.err.println("measuring " + contender.name());
    Measurement bulk = run(contender);
    UdScores scores = contender.columns().score(test, output());
    double start = Measurement.medianSeconds(command(contender, test.subList(0, 1)), output());
    return new Result(
        contender,
        100 * scores.count(Metric.UAS).f1(),
        100 * scores.count(Metric.LAS).f1(),
        speed(contender, bulk),
        start,
        bulk.peakMegabytes());
  }

  private double speed(Contender contender, Measurement bulk) {
    return contender.copies() * words / bulk.warmSeconds();
  }

  private Measurement run(Contender contender) throws IOException, InterruptedException {
    List<ConllSentence> copies =
        IntStream.range(0, (int) (contender.copies() * test.size()))
            .mapToObj(i -> test.get(i % test.size()))
            .toList();
    return Measurement.of(command(contender, copies), output());
  }

  private ProcessBuilder command(Contender contender, List<ConllSentence> sentences)
      throws IOException {
    Path input = contender.columns().write(sentences, false, folder.resolve("input"));
    return contender.launcher().command(input, output());
  }

  private Path output() {
    return folder.resolve("output");
  }

  private static void printTable(List<Result> results) {
    Result malt = results.get(0);
    Result mate = results.get(1);
    System.out.println(
        "| Parser | UAS | LAS | Words a second | x Malt | x Mate | One sentence | x Malt | Peak memory |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (Result result : results) {
      String accuracy =
          result.contender().fullyTrained()
              ? "%.2f | %.2f".formatted(result.uas(), result.las())
              : "- | -";
      System.out.printf(
          "| %s | %s | %,.0f | %.2f | %.0f | %.2f s | %.2f | %,d MB |%n",
          result.contender().name(),
          accuracy,
          result.wordsPerSecond(),
          result.wordsPerSecond() / malt.wordsPerSecond(),
          result.wordsPerSecond() / mate.wordsPerSecond(),
          result.startSeconds(),
          result.startSeconds() / malt.startSeconds(),
          result.peakMegabytes());
    }
  }

  private void printScaling(List<Result> pipelines) throws IOException, InterruptedException {
    System.out.printf(
        "%n| Pipeline | Two threads against one | Time for ten times the input | Peak memory, -Xmx512m |%n|---|--:|--:|--:|%n");
    for (Result single : pipelines) {
      String pipeline = single.contender().name().replace("Spinney ", "");
      double copies = single.contender().copies();
      Contender two = spinney(pipeline, 2 * copies, 2, "");
      double gain = speed(two, run(two)) / single.wordsPerSecond();
      Measurement small = run(spinney(pipeline, copies / 5, 1, "-Xmx512m"));
      Measurement large = run(spinney(pipeline, 2 * copies, 1, "-Xmx512m"));
      System.out.printf(
          "| `%s` | %.2f | %.1f | %d MB, then %d MB |%n",
          pipeline,
          gain,
          large.seconds() / small.seconds(),
          small.peakMegabytes(),
          large.peakMegabytes());
    }
  }
}

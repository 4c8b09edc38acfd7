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
  private static final Pipeline FAST = new Pipeline("fast", 160);
  private static final Pipeline SECOND_ORDER = new Pipeline("second-order", 40);
  private static final List<Pipeline> SCALED = List.of(FAST, SECOND_ORDER);
  private static final List<Pipeline> PIPELINES =
      List.of(
          FAST,
          SECOND_ORDER,
          new Pipeline("reranked", 24),
          new Pipeline("accurate", 48),
          new Pipeline("neural", 3));

  private final Path folder;
  private final List<ConllSentence> test;
  private final long words;

  /** One of Spinney's pipelines, with the copies of the test data that it is timed on. */
  private record Pipeline(String name, double copies) {
    Contender onThreads(int threads) {
      return contender(threads, copies, "");
    }

    Contender inSmallHeap(double share) {
      return contender(1, share * copies, "-Xmx512m");
    }

    private Contender contender(int threads, double size, String javaOptions) {
      return new Contender(
          "Spinney " + name,
          Columns.CONLLU,
          command(javaOptions, "--from", "conllu", "--pipeline", name, "--threads", "" + threads),
          size,
          true);
    }
  }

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
    PIPELINES.forEach(pipeline -> contenders.add(pipeline.onThreads(1)));
    List<Result> results = comparison.measure(contenders);
    printTable(results);
    comparison.printScaling();
    Decoders.print(Path.of(args[2]));
    Files.writeString(folder.resolve("speed.svg"), Plot.of(results));
    System.err.println("wrote " + folder.resolve("speed.svg"));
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

  private List<Result> measure(List<Contender> contenders)
      throws IOException, InterruptedException {
    List<ProcessBuilder> shortRuns = new ArrayList<>();
    for (Contender contender : contenders) {
      shortRuns.add(run(contender, test.subList(0, 1), shortRuns.size()).command());
    }
    double[] starts = Turns.medianSeconds(shortRuns);
    List<Measurement> bulk = measureCopies(contenders);
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < contenders.size(); i++) {
      results.add(result(contenders.get(i), bulk.get(i), starts[i], output(i)));
    }
    return results;
  }

  private Result result(Contender contender, Measurement bulk, double startSeconds, Path output)
      throws IOException {
    UdScores scores = contender.columns().score(test, output);
    return new Result(
        contender,
        100 * scores.count(Metric.UAS).f1(),
        100 * scores.count(Metric.LAS).f1(),
        contender.copies() * words / bulk.warmSeconds(),
        startSeconds,
        bulk.peakMegabytes());
  }

  private List<Measurement> measureCopies(List<Contender> contenders)
      throws IOException, InterruptedException {
    List<Turns.Run> runs = new ArrayList<>();
    for (Contender contender : contenders) {
      List<ConllSentence> copies =
          IntStream.range(0, (int) (contender.copies() * test.size()))
              .mapToObj(i -> test.get(i % test.size()))
              .toList();
      runs.add(run(contender, copies, runs.size()));
    }
    return Turns.measure(runs);
  }

  private Turns.Run run(Contender contender, List<ConllSentence> sentences, int number)
      throws IOException {
    Path input = contender.columns().write(sentences, false, folder.resolve("input" + number));
    return new Turns.Run(
        contender.launcher().command(input, output(number)), output(number), Files.size(input));
  }

  private Path output(int number) {
    return folder.resolve("output" + number);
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

  private void printScaling() throws IOException, InterruptedException {
    System.out.printf(
        "%n| Pipeline | Two threads against one | Time for ten times the input | Peak memory, -Xmx512m |%n|---|--:|--:|--:|%n");
    for (Pipeline pipeline : SCALED) {
      List<Measurement> threads =
          measureCopies(List.of(pipeline.onThreads(1), pipeline.onThreads(2)));
      List<Measurement> sizes =
          measureCopies(List.of(pipeline.inSmallHeap(0.2), pipeline.inSmallHeap(2)));
      Measurement small = sizes.get(0);
      Measurement large = sizes.get(1);
      System.out.printf(
          "| `%s` | %.2f | %.1f | %d MB, then %d MB |%n",
          pipeline.name(),
          threads.get(0).warmSeconds() / threads.get(1).warmSeconds(),
          large.seconds() / small.seconds(),
          small.peakMegabytes(),
          large.peakMegabytes());
    }
  }
}

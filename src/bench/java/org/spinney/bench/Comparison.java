package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
          new Pipeline("compact", 48),
          new Pipeline("neural", 3));

  private final List<ConllSentence> test;
  private final long words;

  /** One of Spinney's pipelines, with the copies of the test data that it is timed on. */
  private record Pipeline(String name, int copies) {
    Contender onThreads(int threads) {
      return Contender.spinney(name, copies, "--from", "conllu", "--threads", "" + threads);
    }
  }

  /** A contender, with the layout of its files and whether its accuracy means anything. */
  private record Entrant(Contender contender, Columns columns, boolean fullyTrained) {}

  private Comparison(List<ConllSentence> test) {
    this.test = test;
    this.words = test.stream().mapToLong(sentence -> sentence.words().size()).sum();
  }

  /** Takes the folder to work in, which holds the peers' jars, and the train and test treebanks. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Path folder = Path.of(args[0]).toAbsolutePath();
    Peers peers = new Peers(folder);
    List<ConllSentence> treebank = Data.conll(Path.of(args[1]));
    Comparison comparison = new Comparison(Data.conll(Path.of(args[2])));
    List<Entrant> entrants = new ArrayList<>();
    entrants.add(
        new Entrant(
            new Contender("MaltParser 1.9.2", peers.malt(treebank), 30), Columns.CONLLX, true));
    entrants.add(
        new Entrant(new Contender("Mate 3.5", peers.mate(treebank), 1), Columns.CONLL2009, false));
    PIPELINES.forEach(
        pipeline -> entrants.add(new Entrant(pipeline.onThreads(1), Columns.CONLLU, true)));
    List<Result> results = comparison.measure(entrants);
    printTable(results);
    Files.writeString(folder.resolve("speed.svg"), Plot.of(results));
    System.err.println("wrote " + folder.resolve("speed.svg"));
    comparison.printScaling();
    Decoders.print(Path.of(args[2]));
  }

  private List<Result> measure(List<Entrant> entrants) throws IOException, InterruptedException {
    List<Turns.Run> shortRuns = new ArrayList<>();
    List<Turns.Run> bulkRuns = new ArrayList<>();
    for (Entrant entrant : entrants) {
      shortRuns.add(entrant.contender().once(entrant.columns().unparsed(test.subList(0, 1))));
      bulkRuns.add(bulk(entrant.contender(), entrant.columns()));
    }
    double[] starts = Turns.medianSeconds(shortRuns);
    List<Measurement> bulk = Turns.measure(bulkRuns);
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < entrants.size(); i++) {
      results.add(result(entrants.get(i), bulk.get(i), starts[i], bulkRuns.get(i).output()));
    }
    return results;
  }

  private Turns.Run bulk(Contender contender, Columns columns) throws IOException {
    String text = columns.unparsed(test);
    return contender.bulk(text, text.length());
  }

  private Result result(Entrant entrant, Measurement bulk, double startSeconds, Path output)
      throws IOException {
    UdScores scores = entrant.columns().score(test, output);
    return new Result(
        entrant.contender().name(),
        entrant.fullyTrained(),
        100 * scores.count(Metric.UAS).f1(),
        100 * scores.count(Metric.LAS).f1(),
        entrant.contender().wordsPerSecond(words, bulk),
        startSeconds,
        bulk.peakMegabytes());
  }

  private static void printTable(List<Result> results) {
    Result malt = results.get(0);
    Result mate = results.get(1);
    System.out.println(
        "| Parser | UAS | LAS | Words a second | x Malt | x Mate | One sentence | x Malt | Peak memory |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (Result result : results) {
      String accuracy =
          result.fullyTrained() ? "%.2f | %.2f".formatted(result.uas(), result.las()) : "- | -";
      System.out.printf(
          "| %s | %s | %,.0f | %.2f | %.0f | %.2f s | %.2f | %,d MB |%n",
          result.name(),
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
      Contender single = pipeline.onThreads(1);
      List<Measurement> threads = compare(single, pipeline.onThreads(2));
      List<Measurement> sizes =
          compare(single.inSmallHeap(single.copies() / 5), single.inSmallHeap(2 * single.copies()));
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

  private List<Measurement> compare(Contender one, Contender other)
      throws IOException, InterruptedException {
    return Turns.measure(List.of(bulk(one, Columns.CONLLU), bulk(other, Columns.CONLLU)));
  }
}

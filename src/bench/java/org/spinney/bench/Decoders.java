package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.spinney.format.ConllSentence;
import org.spinney.graph.Arborescences;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.Eisner;
import org.spinney.graph.PartScorer;
import org.spinney.graph.RootRule;
import org.spinney.mst.ParserModel;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.uima.MstParser;

/** JMH benchmarks of the decoders, alone on random scores and with scoring on real sentences. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 10, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 1)
@Fork(1)
public class Decoders {
  private static final int WORDS = 25;
  private static final int HEADS = 4;
  private static final String TREEBANK = "spinney.treebank";

  @Param({"1", "50"})
  public int k;

  private ArcScores scores;
  private CandidateArcs pruned;
  private ParserModel model;
  private List<Sentence> sentences;

  /** Runs the benchmarks and prints a table. */
  static void print(Path treebank) throws RunnerException {
    Map<String, List<Double>> times = new TreeMap<>();
    for (RunResult result :
        new org.openjdk.jmh.runner.Runner(
                new OptionsBuilder()
                    .include(Decoders.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .jvmArgs("-XX:+UseParallelGC", "-D" + TREEBANK + "=" + treebank)
                    .build())
            .run()) {
      times
          .computeIfAbsent(result.getPrimaryResult().getLabel(), unused -> new ArrayList<>())
          .add(result.getPrimaryResult().getScore());
    }
    System.out.printf(
        "%n| JMH benchmark | 1-best, microseconds | 50-best | Ratio |%n|---|--:|--:|--:|%n");
    times.forEach(
        (name, byK) ->
            System.out.printf(
                "| `%s` | %,.1f | %,.1f | %.1f |%n",
                name, byK.get(0), byK.get(1), byK.get(1) / byK.get(0)));
  }

  @Setup
  public void prepare() throws IOException {
    Random random = new Random(1);
    scores = new ArcScores(WORDS);
    for (int dependent = 1; dependent <= WORDS; dependent++) {
      for (int head = 0; head <= WORDS; head++) {
        scores.set(
            head, dependent, 2 * random.nextGaussian() - Math.log(1 + Math.abs(head - dependent)));
      }
    }
    pruned = new CandidateArcs(WORDS, (head, dependent) -> Math.abs(head - dependent) <= HEADS / 2);
    model = Data.ENGLISH.load(ParserModel.KIND, MstParser.FIRST_ORDER);
    sentences =
        Data.conll(Path.of(System.getProperty(TREEBANK))).stream()
            .map(ConllSentence::sentence)
            .toList();
  }

  @Benchmark
  public KBest<Heads> arborescences() {
    return Arborescences.kBest(scores, RootRule.SINGLE, k);
  }

  @Benchmark
  public KBest<Heads> eisnerWithGrandparents() {
    Eisner chart = Eisner.of(pruned, RootRule.SINGLE, true);
    return chart.kBest(chart.score(PartScorer.firstOrder(scores)), k);
  }

  @Benchmark
  public long scoreAndDecodeTestSet() {
    return sentences.stream().mapToLong(sentence -> model.spanningTrees(sentence, k).size()).sum();
  }
}

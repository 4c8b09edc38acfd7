package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.spinney.eval.EvalbParameters;
import org.spinney.eval.EvalbReport;
import org.spinney.format.Decimals;
import org.spinney.format.PennTrees;
import org.spinney.learn.Scores;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mbr.Mode;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.TreeScore;
import org.spinney.store.ModelKind;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.KBest;

/** Measures the constituent parser and the Berkeley parser in one run, from the same bare words. */
public final class ConstituentComparison {
  private final List<ConstituentTree> test;
  private final long words;

  private ConstituentComparison(List<ConstituentTree> test) {
    this.test = test;
    this.words = test.stream().mapToLong(tree -> tree.tags().size()).sum();
  }

  /** Takes the folder to work in, which holds the peers' jars, and the train and test treebanks. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Path folder = Path.of(args[0]).toAbsolutePath();
    ConstituentComparison comparison = new ConstituentComparison(Data.trees(Path.of(args[2])));
    Contender.Launcher berkeley = new Peers(folder).berkeley(Data.trees(Path.of(args[1])));
    comparison.print(
        new Contender("Berkeley r32", berkeley, 1),
        List.of(
            spinney("constituents-fast", 4),
            spinney("constituents", 2),
            spinney("neural-constituents", 2)));
    comparison.printStages();
  }

  private static Contender spinney(String pipeline, int copies) {
    return Contender.spinney(pipeline, copies, "--from", "ptb", "--retag");
  }

  private static String bareWords(ConstituentTree tree) {
    return tree.tags().stream()
        .map(tag -> PennTrees.format(tag.children().get(0)))
        .collect(Collectors.joining(" "));
  }

  /** Prints a row for each parser. The peer reads bare words, and the pipelines strip the trees. */
  private void print(Contender peer, List<Contender> pipelines)
      throws IOException, InterruptedException {
    String trees = lines(PennTrees::format);
    List<Turns.Run> runs = new ArrayList<>();
    runs.add(peer.bulk(lines(ConstituentComparison::bareWords), trees.length()));
    for (Contender pipeline : pipelines) {
      runs.add(pipeline.bulk(trees, trees.length()));
    }
    List<Measurement> measured = Turns.measure(runs);
    double peerSpeed = peer.wordsPerSecond(words, measured.get(0));
    System.out.println("| Parser | F1 | Words a second | x Berkeley |\n|---|--:|--:|--:|");
    for (int i = 0; i < runs.size(); i++) {
      Contender parser = i == 0 ? peer : pipelines.get(i - 1);
      double speed = parser.wordsPerSecond(words, measured.get(i));
      System.out.printf(
          "| %s | %s | %,.0f | %.1f |%n",
          parser.name(), Decimals.percent(f1(runs.get(i).output())), speed, speed / peerSpeed);
    }
  }

  private String lines(Function<ConstituentTree, String> line) {
    return test.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private double f1(Path output) throws IOException {
    return new EvalbReport(
            test,
            Data.trees(output).stream().limit(test.size()).map(List::of).toList(),
            EvalbParameters.COLLINS)
        .brackets()
        .f1();
  }

  /** Times the parser and MBR prediction apart, in this process, once both are warm. */
  private void printStages() throws IOException {
    ConstituentModel model = Data.ENGLISH.load(ConstituentModel.KIND, ModelKind.DEFAULT_VARIANT);
    long parsing = 0;
    long predicting = 0;
    for (int i = 0; i < test.size(); i++) {
      long start = System.nanoTime();
      KBest<ConstituentTree> list =
          model
              .parse(test.get(i).sentence(), 50, ConstituentModel.DEFAULT_PIECE, TreeScore.MAX_RULE)
              .trees();
      long parsed = System.nanoTime();
      ConstituentDecoder.INSTANCE.decide(list.trees(), Scores.softmax(list.scores()), Mode.PREDICT);
      parsing += i < test.size() / 2 ? 0 : parsed - start;
      predicting += i < test.size() / 2 ? 0 : System.nanoTime() - parsed;
    }
    System.out.printf(
        "%nMBR predict takes %.2f of the time of the 50-best parse.%n",
        (double) predicting / parsing);
  }
}

package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
  private final Path folder;
  private final List<ConstituentTree> test;
  private final long words;

  /** A parser, with the copies of the test data that it is timed on and the line that it reads. */
  private record Parser(
      String name,
      Contender.Launcher launcher,
      int copies,
      Function<ConstituentTree, String> line) {
    static Parser spinney(String pipeline, int copies) {
      return new Parser(
          "Spinney `" + pipeline + "`",
          Comparison.command("", "--pipeline", pipeline, "--from", "ptb", "--retag"),
          copies,
          PennTrees::format);
    }
  }

  private ConstituentComparison(Path folder, List<ConstituentTree> test) {
    this.folder = folder;
    this.test = test;
    this.words = test.stream().mapToLong(tree -> tree.tags().size()).sum();
  }

  /** Takes the folder to work in, which holds the peers' jars, and the train and test treebanks. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Path folder = Path.of(args[0]).toAbsolutePath();
    ConstituentComparison comparison =
        new ConstituentComparison(folder, Data.trees(Path.of(args[2])));
    Contender.Launcher berkeley = new Peers(folder).berkeley(Data.trees(Path.of(args[1])));
    comparison.print(
        List.of(
            new Parser("Berkeley r32", berkeley, 1, ConstituentComparison::bareWords),
            Parser.spinney("constituents-fast", 4),
            Parser.spinney("constituents", 2),
            Parser.spinney("neural-constituents", 2)));
    comparison.printStages();
  }

  private static String bareWords(ConstituentTree tree) {
    return tree.tags().stream()
        .map(tag -> PennTrees.format(tag.children().get(0)))
        .collect(Collectors.joining(" "));
  }

  /** Prints a row for each parser, with its speed against that of the first. */
  private void print(List<Parser> parsers) throws IOException, InterruptedException {
    List<Turns.Run> runs = new ArrayList<>();
    for (Parser parser : parsers) {
      runs.add(run(parser, runs.size()));
    }
    List<Measurement> measured = Turns.measure(runs);
    double[] speeds = new double[parsers.size()];
    System.out.println("| Parser | F1 | Words a second | x Berkeley |\n|---|--:|--:|--:|");
    for (int i = 0; i < speeds.length; i++) {
      speeds[i] = parsers.get(i).copies() * words / measured.get(i).warmSeconds();
      System.out.printf(
          "| %s | %s | %,.0f | %.1f |%n",
          parsers.get(i).name(),
          Decimals.percent(f1(runs.get(i).output())),
          speeds[i],
          speeds[i] / speeds[0]);
    }
  }

  private Turns.Run run(Parser parser, int number) throws IOException {
    List<ConstituentTree> copies =
        Collections.nCopies(parser.copies(), test).stream().flatMap(List::stream).toList();
    Path input =
        Files.write(folder.resolve("input" + number), copies.stream().map(parser.line()).toList());
    Path output = folder.resolve("output" + number);
    return new Turns.Run(
        parser.launcher().command(input, output),
        output,
        copies.stream().map(PennTrees::format).mapToLong(String::length).sum());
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

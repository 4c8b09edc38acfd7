package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.format.ConllSentence;
import org.spinney.format.PennTrees;
import org.spinney.syntax.ConstituentTree;

/**
 * MaltParser, Mate and the Berkeley parser, trained once and then reused. They are never on
 * Spinney's class path.
 */
final class Peers {
  /**
   * Mate takes over an hour on the whole treebank. With too few sentences it is untypically fast.
   */
  static final int MATE_SENTENCES = 2500;

  private static final String JARS = "peers/*";
  private static final String MALT = "org.maltparser.Malt -c malt -grl root -v off ";

  private final Path folder;

  Peers(Path folder) {
    this.folder = folder;
  }

  Contender.Launcher berkeley(List<ConstituentTree> treebank)
      throws IOException, InterruptedException {
    Path trees =
        Files.write(folder.resolve("train.mrg"), treebank.stream().map(PennTrees::format).toList());
    String parser = "edu.berkeley.nlp.PCFGLA.";
    once(
        "berkeley.gr",
        java(
            JARS,
            parser + "GrammarTrainer -treebank SINGLEFILE -SMcycles 4 -out berkeley.gr -path",
            trees));
    return (input, output) ->
        java(
            JARS,
            parser + "BerkeleyParser -gr berkeley.gr -inputFile",
            input,
            "-outputFile",
            output);
  }

  Contender.Launcher malt(List<ConllSentence> treebank) throws IOException, InterruptedException {
    once("malt.mco", maltTraining(treebank));
    return (input, output) -> java(JARS, MALT + "-m parse -i", input, "-o", output);
  }

  ProcessBuilder maltTraining(List<ConllSentence> treebank) throws IOException {
    return java(
        JARS,
        MALT + "-m learn -a stacklazy -l liblinear -i",
        Columns.CONLLX.write(treebank, folder.resolve("train.conllx")));
  }

  Contender.Launcher mate(List<ConllSentence> treebank) throws IOException, InterruptedException {
    String mate = "is2.parser.Parser -model mate.model -cores 1 ";
    int stride = Math.max(1, treebank.size() / MATE_SENTENCES);
    List<ConllSentence> sample =
        IntStream.range(0, treebank.size() / stride)
            .mapToObj(i -> treebank.get(i * stride))
            .toList();
    once(
        "mate.model",
        java(
            JARS,
            mate + "-i 1 -hsize 40000001 -train",
            Columns.CONLL2009.write(sample, folder.resolve("train.conll2009"))));
    return (input, output) -> java(JARS, mate + "-test", input, "-out", output);
  }

  /** Runs a command that makes something, unless an earlier run has. */
  void once(String product, ProcessBuilder command) throws IOException, InterruptedException {
    Path done = folder.resolve(product + ".done");
    if (!Files.exists(done)) {
      System.err.println("making " + product);
      Measurement.time(command);
      Files.createFile(done);
    }
  }

  ProcessBuilder java(String classPath, String arguments, Object... more) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath));
    command.addAll(List.of(arguments.split(" ")));
    Stream.of(more).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("peer.log").toFile());
  }
}

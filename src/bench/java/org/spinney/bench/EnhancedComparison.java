package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinney.corpus.Evaluation;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.format.Decimals;
import org.spinney.format.Deps;
import org.spinney.syntax.DependencyGraph;

/**
 * Compares the enhancer with CoreNLP's on gold trees, scores it after the parsers, and measures
 * what it costs.
 */
public final class EnhancedComparison {
  private static final int COPIES = 20;
  private static final int OUTPUT_BYTES_OF_CHARACTER = 13;

  private final Path work;
  private final Path gold;
  private final List<ConllSentence> test;

  private EnhancedComparison(Path work, Path gold) throws IOException {
    this.work = work.toAbsolutePath();
    this.gold = gold;
    test = Data.conll(gold);
  }

  /** Takes the folder to work in, and the English test treebank. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    EnhancedComparison comparison = new EnhancedComparison(Path.of(args[0]), Path.of(args[1]));
    System.out.println("| Input | Enhancer | ELAS | EULAS | Seconds |");
    System.out.println("|---|---|--:|--:|--:|");
    comparison.printGoldTrees();
    comparison.printRawText();
  }

  private void printGoldTrees() throws IOException, InterruptedException {
    Path basic = write("basic.conllu", test.stream().map(ConllSentence::withoutDerivedArcs));
    print(
        "Gold trees",
        "a copy of the tree",
        write(
            "copied.conllu",
            test.stream().map(tree -> Deps.write(tree, DependencyGraph.of(tree.tree().arcs())))),
        "");
    Path output = work.resolve("enhanced.conllu");
    ProcessBuilder coreNlp =
        new Peers(work)
            .java(
                "converter/*",
                "-Dfile.encoding=UTF-8 edu.stanford.nlp.trees.ud.UniversalEnhancer -relativePronouns that|which|who|whom|whose|where|when -conlluFile",
                basic)
            .redirectErrorStream(false)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectOutput(output.toFile());
    print("Gold trees", "CoreNLP", coreNlp, output);
    print(
        "Gold trees",
        "Spinney",
        Contender.spinney("descriptors/Enhancer.xml", 1).launcher().command(basic, output),
        output);
  }

  private void printRawText() throws IOException, InterruptedException {
    String text = ConllText.of(test).text() + "\n\n";
    for (String pipeline : List.of("neural", "accurate", "fast")) {
      Turns.Run run = Contender.spinney(pipeline, 1, "--enhanced").once(text);
      print("Raw text, `" + pipeline + "`", "Spinney", run.command(), run.output());
    }
    long bytes = (long) OUTPUT_BYTES_OF_CHARACTER * text.length();
    List<Measurement> measured =
        Turns.measure(
            List.of(
                Contender.spinney("accurate", COPIES).bulk(text, bytes),
                Contender.spinney("accurate", COPIES, "--enhanced").bulk(text, bytes + bytes / 7)));
    System.out.printf(
        "%nWith --enhanced, `accurate` takes %.3f times as long.%n",
        measured.get(1).warmSeconds() / measured.get(0).warmSeconds());
  }

  private Path write(String name, Stream<ConllSentence> sentences) throws IOException {
    return Files.writeString(
        work.resolve(name), sentences.map(ConllSentence::block).collect(Collectors.joining()));
  }

  private void print(String input, String enhancer, ProcessBuilder command, Path output)
      throws IOException, InterruptedException {
    String seconds = Decimals.fixed(Measurement.time(command), 1);
    print(input, enhancer, output, seconds);
  }

  private void print(String input, String enhancer, Path output, String seconds)
      throws IOException {
    Evaluation scores = Evaluation.of(gold, output);
    System.out.printf(
        "| %s | %s | %.2f | %.2f | %s |%n",
        input, enhancer, scores.figure("ELAS"), scores.figure("EULAS"), seconds);
  }
}

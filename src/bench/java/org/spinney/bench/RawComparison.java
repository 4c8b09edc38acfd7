package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllSentence;
import org.spinney.format.Decimals;

/** Measures Spinney's pipelines and the peers on raw text in one run, and prints the table. */
public final class RawComparison {
  private static final List<Metric> METRICS =
      List.of(Metric.WORDS, Metric.SENTENCES, Metric.UPOS, Metric.XPOS, Metric.UAS, Metric.LAS);

  private final Path input;
  private final Path output;
  private final List<ConllSentence> test;

  private RawComparison(Path folder, List<ConllSentence> test) {
    input = folder.resolve("input.txt");
    output = folder.resolve("output.conllu");
    this.test = test;
  }

  /** Takes the folder to work in, and the train, dev and test treebanks. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Path folder = Path.of(args[0]).toAbsolutePath();
    RawPeers peers = new RawPeers(folder);
    List<ConllSentence> treebank = Data.conll(Path.of(args[1]));
    List<ConllSentence> dev = Data.conll(Path.of(args[2]));
    Contender.Launcher spacy = peers.trained("spacy", treebank, dev);
    Contender.Launcher udpipe = peers.trained("udpipe", treebank, dev);
    RawComparison comparison = new RawComparison(folder, Data.conll(Path.of(args[3])));
    System.out.println(
        "| Parser | Words | Sentences | UPOS | XPOS | UAS | LAS | Words a second | One sentence | Peak memory |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    comparison.measureSpinney("neural", 3);
    comparison.measureSpinney("accurate", 40);
    comparison.measureSpinney("fast", 80);
    comparison.measure("spaCy 3.8", spacy, 12);
    comparison.measure("UDPipe 1.4", udpipe, 4);
    comparison.measure("CoreNLP 4.5.10", peers.coreNlp(), 3);
  }

  private void measureSpinney(String pipeline, int copies)
      throws IOException, InterruptedException {
    measure("Spinney `" + pipeline + "`", Comparison.command("", "--pipeline", pipeline), copies);
  }

  private void measure(String name, Contender.Launcher launcher, int copies)
      throws IOException, InterruptedException {
    Files.writeString(input, text(test));
    Measurement.of(launcher.command(input, output), output);
    UdScores scores = UdScores.of(test, Data.conll(output));
    Files.writeString(input, text(test).repeat(copies));
    Measurement bulk = Measurement.of(launcher.command(input, output), output);
    Files.writeString(input, text(test.subList(0, 1)));
    System.out.printf(
        "| %s | %s | %,.0f | %.1f s | %,d MB |%n",
        name,
        METRICS.stream()
            .map(metric -> scores.count(metric).f1())
            .map(f1 -> f1 == 0 ? "-" : Decimals.percent(f1))
            .collect(Collectors.joining(" | ")),
        copies * scores.count(Metric.WORDS).gold() / bulk.warmSeconds(),
        Measurement.medianSeconds(launcher.command(input, output), output),
        bulk.peakMegabytes());
  }

  /** Returns each paragraph as a line and a blank line, with a space after every sentence. */
  private static String text(List<ConllSentence> sentences) {
    StringBuilder text = new StringBuilder();
    for (ConllSentence sentence : sentences) {
      text.append(text.isEmpty() ? "" : sentence.startsParagraph() ? "\n\n" : " ")
          .append(sentence.comment("text"));
    }
    return text + "\n\n";
  }
}

package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
  private static final List<Contender> PIPELINES =
      List.of(
          Contender.spinney("neural", 3, "--from", "text"),
          Contender.spinney("compact", 40, "--from", "text"),
          Contender.spinney("accurate", 40, "--from", "text"),
          Contender.spinney("fast", 80, "--from", "text"));

  private final List<ConllSentence> test;

  /** A parser's accuracy, and the runs that give its start-up time and its speed. */
  private record Row(Contender parser, UdScores scores, Turns.Run start, Turns.Run bulk) {
    void print(double startSeconds, Measurement measured) {
      System.out.printf(
          "| %s | %s | %,.0f | %.1f s | %,d MB |%n",
          parser.name(),
          METRICS.stream()
              .map(metric -> scores.count(metric).f1())
              .map(f1 -> f1 == 0 ? "-" : Decimals.percent(f1))
              .collect(Collectors.joining(" | ")),
          parser.wordsPerSecond(scores.count(Metric.WORDS).gold(), measured),
          startSeconds,
          measured.peakMegabytes());
    }
  }

  private RawComparison(List<ConllSentence> test) {
    this.test = test;
  }

  /**
   * Takes the test treebank. The peers join if the folder to work in, and the train and dev
   * treebanks, follow it.
   */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    List<Contender> parsers = new ArrayList<>(PIPELINES);
    if (args.length > 1) {
      RawPeers peers = new RawPeers(Path.of(args[1]).toAbsolutePath());
      List<ConllSentence> treebank = Data.conll(Path.of(args[2]));
      List<ConllSentence> dev = Data.conll(Path.of(args[3]));
      parsers.add(new Contender("spaCy 3.8", peers.trained("spacy", treebank, dev), 12));
      parsers.add(new Contender("UDPipe 1.4", peers.trained("udpipe", treebank, dev), 4));
      parsers.add(new Contender("CoreNLP 4.5.10", peers.coreNlp(), 3));
    }
    new RawComparison(Data.conll(Path.of(args[0]))).print(parsers);
  }

  private void print(List<Contender> parsers) throws IOException, InterruptedException {
    List<Row> rows = new ArrayList<>();
    for (Contender parser : parsers) {
      rows.add(row(parser));
    }
    double[] starts = Turns.medianSeconds(rows.stream().map(Row::start).toList());
    List<Measurement> measured = Turns.measure(rows.stream().map(Row::bulk).toList());
    System.out.println(
        "| Parser | Words | Sentences | UPOS | XPOS | UAS | LAS | Words a second | One sentence | Peak memory |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).print(starts[i], measured.get(i));
    }
  }

  private Row row(Contender parser) throws IOException, InterruptedException {
    Turns.Run scored = parser.once(text(test));
    Measurement.time(scored.command());
    return new Row(
        parser,
        UdScores.of(test, Data.conll(scored.output())),
        parser.once(text(test.subList(0, 1))),
        parser.bulk(text(test), Files.size(scored.output())));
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

package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinney.assembly.Offer;
import org.spinney.eval.Forecast;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.format.Decimals;
import org.spinney.store.Catalogue;

/** Scores the included languages from raw text, and times their network against the English one. */
public final class LanguageTable {
  private static final List<Metric> METRICS =
      List.of(
          Metric.WORDS,
          Metric.SENTENCES,
          Metric.UPOS,
          Metric.UFEATS,
          Metric.LEMMAS,
          Metric.UAS,
          Metric.LAS);

  private final Path work;
  private final Path treebanks;
  private final List<String> languages;

  private LanguageTable(Path work, Path treebanks) throws IOException {
    this.work = work;
    this.treebanks = treebanks;
    languages = Catalogue.INCLUDED.languages().stream().filter(code -> !code.equals("en")).toList();
  }

  /** Takes the folder to work in, the folder of the treebanks, and the English test treebank. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    LanguageTable table = new LanguageTable(Path.of(args[0], "languages"), Path.of(args[1]));
    Measurement all = table.parseAll();
    table.printScores();
    System.out.printf("%nAll languages in one JVM: %,d MB%n%n", all.peakMegabytes());
    printSpeeds(table.test("de"), Data.conll(Path.of(args[2])));
  }

  private List<ConllSentence> test(String language) throws IOException {
    return Data.conll(treebanks.resolve(language + "-test.conllu.gz"));
  }

  private static String text(List<ConllSentence> sentences) {
    return ConllText.of(sentences).text() + "\n\n";
  }

  private Measurement parseAll() throws IOException, InterruptedException {
    Path texts = Files.createDirectories(work.resolve("texts"));
    for (String language : languages) {
      Files.writeString(texts.resolve(language + ".txt"), text(test(language)));
    }
    String[] options = {
      "--language=auto",
      "--confidence",
      "--threads=2",
      "--overwrite",
      "--output=" + work.resolve("parsed")
    };
    Path log = work.resolve("log");
    return Measurement.of(
        Contender.spinney("neural", 1, options).inSmallHeap(1).launcher().command(texts, log), log);
  }

  private void printScores() throws IOException {
    System.out.println(
        METRICS.stream()
            .map(Metric::title)
            .collect(Collectors.joining(" | ", "| Language | ", " | Calibration error |")));
    System.out.println("|---" + "|--:".repeat(METRICS.size() + 1) + "|");
    List<UdScores> all = new ArrayList<>();
    for (String language : languages) {
      UdScores scores =
          UdScores.of(test(language), Data.conll(work.resolve("parsed/" + language + ".conllu")));
      printMeans(Offer.name(language) + " (`" + language + "`)", List.of(scores));
      all.add(scores);
    }
    printMeans("Mean", all);
  }

  private static void printMeans(String title, List<UdScores> some) {
    Stream<String> cells =
        METRICS.stream()
            .map(metric -> some.stream().mapToDouble(each -> each.count(metric).f1()).sum())
            .map(sum -> Decimals.percent(sum / some.size()));
    double error =
        some.stream().mapToDouble(each -> Forecast.calibrationError(each.forecasts())).sum();
    System.out.printf(
        "| %s | %s | %.3f |%n",
        title, cells.collect(Collectors.joining(" | ")), error / some.size());
  }

  private static void printSpeeds(List<ConllSentence> german, List<ConllSentence> english)
      throws IOException, InterruptedException {
    Contender shared = Contender.spinney("neural", 5, "--language=de");
    Contender alone = Contender.spinney("neural", 1, "--set=NeuralParser.ensemble=false");
    List<Measurement> bulk =
        Turns.measure(
            List.of(
                shared.bulk(text(german), bytes(german)),
                alone.bulk(text(english), bytes(english))));
    System.out.printf(
        "Words a second: German %,.0f, the English network alone %,.0f%n",
        shared.wordsPerSecond(words(german), bulk.get(0)),
        alone.wordsPerSecond(words(english), bulk.get(1)));
    double[] starts =
        Turns.medianSeconds(
            List.of(
                shared.once(text(german.subList(0, 1))),
                Contender.spinney("neural", 1).once(text(english.subList(0, 1)))));
    System.out.printf("One sentence: German %.1f s, English %.1f s%n", starts[0], starts[1]);
  }

  private static long words(List<ConllSentence> sentences) {
    return sentences.stream().mapToLong(sentence -> sentence.words().size()).sum();
  }

  private static long bytes(List<ConllSentence> sentences) {
    return sentences.stream().mapToLong(sentence -> sentence.block().length()).sum();
  }
}

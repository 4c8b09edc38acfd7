package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.files.InputFiles;
import org.spinney.format.Compression;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Word;

/** Floors for the accuracy on whole treebanks, each within 0.3 of its figure in the docs. */
@EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
class TreebankTest {
  @TempDir Path folder;

  private static Path english() {
    return Fixtures.data("ud/en_ewt-ud-test.conllu.gz");
  }

  private Run score(Path gold, Object... parse) {
    Path output = folder.resolve("out.conllu");
    Run.of(
            Stream.concat(Stream.of("parse", "--threads", 2, "-o", output), Stream.of(parse))
                .toArray())
        .result();
    return Run.of("eval", gold, output);
  }

  /** Keeps the treebank's missing spaces between sentences. */
  private Path rawText() throws IOException {
    return Files.writeString(
        folder.resolve("test.txt"), ConllText.of(Fixtures.conll(english())).text());
  }

  @Test
  void evalPrintsTheOfficialScorersTable() throws IOException {
    String report =
        Run.of(
                "eval",
                Fixtures.data("scoring/ud-gold.conllu.gz"),
                Fixtures.data("scoring/ud-system.conllu.gz"))
            .result();
    assertThat(report.lines().limit(12))
        .containsExactlyElementsOf(
            Files.readAllLines(Fixtures.data("scoring/ud-expected.txt")).subList(0, 12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en_ewt", "pt_bosque", "cs_cltt"})
  void aTreebankGoesThroughTheCasUnchanged(String name) throws IOException {
    Path treebank = Fixtures.data("ud/" + name + "-ud-dev.conllu.gz");
    String original =
        new String(
            Compression.decompress(Files.newInputStream(treebank), name).readAllBytes(), UTF_8);
    assertThat(
            Run.of("parse", treebank, "--pipeline", "descriptors/Segmenter.xml")
                .result()
                .lines()
                .toList())
        .isEqualTo(original.lines().toList());
  }

  @Test
  void fastOnGoldTags() {
    Run scores = score(english(), english(), "--pipeline", "fast", "--k", 50);
    assertThat(scores.f1("UAS")).isGreaterThanOrEqualTo(89.25);
    assertThat(scores.f1("LAS")).isGreaterThanOrEqualTo(87.75);
    assertThat(scores.figure("50-best: UAS")).isGreaterThanOrEqualTo(95.0);
  }

  @Test
  void fastOnRawText() throws IOException {
    Run scores = score(english(), rawText(), "--pipeline", "fast");
    assertThat(scores.f1("Words")).isGreaterThanOrEqualTo(99.25);
    assertThat(scores.f1("Sentences")).isGreaterThanOrEqualTo(90.2);
    assertThat(scores.f1("UPOS")).isGreaterThanOrEqualTo(95.6);
    assertThat(scores.f1("LAS")).isGreaterThanOrEqualTo(83.05);
  }

  @Test
  void segmenterOnTextWithASpaceAfterEverySentence() throws IOException {
    StringBuilder text = new StringBuilder();
    for (ConllSentence gold : Fixtures.conll(english())) {
      text.append(gold.startsParagraph() ? "\n\n" : " ").append(gold.comment("text"));
    }
    Path input = Files.writeString(folder.resolve("spaced.txt"), text);
    Run scores = score(english(), input, "--pipeline", "descriptors/Segmenter.xml");
    assertThat(scores.f1("Words")).isGreaterThanOrEqualTo(99.25);
    assertThat(scores.f1("Sentences")).isGreaterThanOrEqualTo(90.5);
  }

  @Test
  void dkprosCoarseTagsCostNothing() throws IOException {
    Properties mapping = new Properties();
    try (InputStream in =
        getClass().getResourceAsStream("/org/dkpro/core/api/lexmorph/tagset/en-ptb-pos.map")) {
      mapping.load(in);
    }
    assertThat(lasWithUpos(xpos -> mapping.getProperty(xpos, "X").replace("POS_", "")))
        .isCloseTo(lasWithUpos(xpos -> null), within(0.5));
  }

  private double lasWithUpos(UnaryOperator<String> ofXpos) throws IOException {
    StringBuilder input = new StringBuilder();
    for (ConllSentence gold : Fixtures.conll(english())) {
      input.append(
          gold.mapWords(
                  (row, position) ->
                      row.withTags(
                          new Word(
                              row.form(),
                              null,
                              ofXpos.apply(row.word().xpos()),
                              row.word().xpos(),
                              null)))
              .block());
    }
    return score(
            english(),
            Files.writeString(folder.resolve("tagged.conllu"), input),
            "--pipeline",
            "fast")
        .f1("LAS");
  }

  @Test
  void accurateOnGoldTags() {
    Run scores = score(english(), english(), "--pipeline", "accurate");
    assertThat(scores.f1("UAS")).isGreaterThanOrEqualTo(92.1);
    assertThat(scores.f1("LAS")).isGreaterThanOrEqualTo(90.65);
  }

  @ParameterizedTest
  @CsvSource({"accurate,90.2,95.6,85.7", "neural,92,96.85,90.95", "compact,90.2,96.3,89"})
  void calibratedPipelinesOnRawText(String pipeline, double sentences, double upos, double las)
      throws IOException {
    Run scores = score(english(), rawText(), "--pipeline", pipeline, "--confidence");
    assertThat(scores.f1("Sentences")).isGreaterThanOrEqualTo(sentences);
    assertThat(scores.f1("UPOS")).isGreaterThanOrEqualTo(upos);
    assertThat(scores.f1("LAS")).isGreaterThanOrEqualTo(las);
    assertThat(scores.figure("HeadProb:")).isLessThanOrEqualTo(0.02);
  }

  @Test
  void theLinearMembersImproveOnTheCompactNetwork() {
    Run alone = score(english(), english(), "--retag", "--pipeline", "compact");
    Run joined =
        score(
            english(),
            english(),
            "--retag",
            "--pipeline",
            "neural",
            "--set",
            "NeuralParser.modelVariant=compact");
    assertThat(joined.f1("LAS")).isGreaterThan(alone.f1("LAS") + 0.1);
  }

  @Test
  void theNetworkAloneOnGoldWords() {
    Run scores =
        score(
            english(),
            english(),
            "--pipeline",
            "neural",
            "--retag",
            "--confidence",
            "--set",
            "NeuralParser.ensemble=false");
    assertThat(scores.f1("LAS")).isGreaterThanOrEqualTo(91.95);
    assertThat(scores.figure("HeadProb:")).isLessThanOrEqualTo(0.02);
  }

  @ParameterizedTest
  @CsvSource({"propbank,99.99,93.2", "masc,99.5,92.7"})
  void extractionAndBothOraclesCoverATreebank(String treebank, double floor, double arguments) {
    Run run = Run.of("extract", Fixtures.data(treebank), "-o", folder.resolve("all.spinal"));
    Run statistics = new Run(run.status(), run.err(), "");
    for (String row : List.of("Extracted", "incremental oracle", "bidirectional oracle")) {
      assertThat(statistics.figure(row + ": \\d+ \\(")).isGreaterThanOrEqualTo(floor);
    }
    assertThat(statistics.figure("precision [0-9.]+, F")).isGreaterThanOrEqualTo(arguments);
  }

  @ParameterizedTest
  @CsvSource({"spinal,88.7,93.0", "spinal-bidirectional,87.95,92.9"})
  void spinalParsersOnGoldTags(String pipeline, double floor, double oracle) {
    Path gold = folder.resolve("gold.spinal");
    Path output = folder.resolve("out.spinal");
    Run.of("extract", Fixtures.data("propbank/ewt-test.gold_conll.gz"), "-o", gold).result();
    Run.of("parse", gold, "--pipeline", pipeline, "--k", 10, "--threads", 2, "-o", output).result();
    Run scores = Run.of("eval", gold, output);
    assertThat(scores.figure("Dependency F:")).isGreaterThanOrEqualTo(floor);
    assertThat(scores.figure("10-best: F")).isGreaterThanOrEqualTo(oracle);
  }

  @Test
  void rerankingGainsAndItsConfidenceIsCalibrated() {
    double base = score(english(), english(), "--pipeline", "fast").f1("UAS");
    Run ownChoice =
        score(english(), english(), "--pipeline", "reranked", "--set", "MbrSelector.scale=1e9");
    Run gold = score(english(), english(), "--pipeline", "reranked", "--confidence");
    assertThat(ownChoice.f1("UAS")).isGreaterThanOrEqualTo(90.45);
    assertThat(ownChoice.f1("UAS") - base).isGreaterThanOrEqualTo(1.0);
    assertThat(gold.figure("HeadProb:")).isLessThanOrEqualTo(0.016);
    assertThat(
            score(english(), english(), "--pipeline", "reranked", "--confidence", "--retag")
                .figure("HeadProb:"))
        .isLessThanOrEqualTo(0.013);
  }

  @ParameterizedTest
  @CsvSource({"constituents-fast,85.25", "constituents,86.2", "neural-constituents,90.9"})
  void constituentsOnPredictedTags(String pipeline, double floor) {
    Path test = Fixtures.data("ptb/ewt-test.mrg.gz");
    Path output = folder.resolve("out.mrg");
    Run.of("parse", test, "--pipeline", pipeline, "--retag", "--threads", 2, "-o", output).result();
    assertThat(Run.of("eval", test, output).figure("FMeasure +=")).isGreaterThanOrEqualTo(floor);
  }

  @Test
  void evalPrintsEvalbsSummaryOfItsSample() throws IOException {
    Function<String, Path> sample = ending -> Fixtures.data("scoring/evalb-sample." + ending);
    String report =
        Run.of("eval", sample.apply("gld"), sample.apply("tst"), "-p", sample.apply("prm"))
            .result();
    assertThat(report.lines().filter(line -> !line.contains("FMeasure")))
        .containsExactlyElementsOf(
            Files.readAllLines(sample.apply("rsl")).stream()
                .dropWhile(line -> !line.contains("Summary"))
                .toList());
  }

  @Test
  void everyMascFileGoesThroughTheCasUnchanged() throws IOException {
    List<Path> files =
        InputFiles.under(Fixtures.data("masc")).stream()
            .filter(file -> file.toString().endsWith(".mrg"))
            .toList();
    List<ConstituentTree> wanted = new ArrayList<>();
    for (Path file : files) {
      wanted.addAll(Fixtures.trees(file));
    }
    String written =
        Run.of(
                Stream.concat(
                        Stream.of(
                            "parse",
                            "--pipeline",
                            "descriptors/DependencyConverter.xml",
                            "--to",
                            "ptb"),
                        files.stream())
                    .toArray())
            .result();
    assertThat(wanted.size()).isGreaterThan(4500);
    assertThat(Fixtures.trees(written).equals(wanted)).isTrue();
  }

  @Test
  void czechTrainsFromItsTreebankAlone() {
    Path test = Fixtures.data("ud/cs_cltt-ud-test.conllu.gz");
    Run.of(
            "train",
            "--pipeline",
            "fast",
            "--train",
            Fixtures.data("ud/cs_cltt-ud-train.conllu.gz"),
            "-o",
            folder.resolve("cs"))
        .result();
    assertThat(score(test, test, "--model", folder.resolve("cs")).f1("LAS"))
        .isGreaterThanOrEqualTo(80.75);
  }
}

package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.format.ConllText;
import org.spinney.format.Gzip;

/** Floors for the accuracy on whole treebanks, by the method of docs/results.md. */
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
    String original = new String(Gzip.readAll(Files.newInputStream(treebank), name), UTF_8);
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
    assertThat(scores.f1("UAS")).isGreaterThanOrEqualTo(87.2);
    assertThat(scores.f1("LAS")).isGreaterThanOrEqualTo(85.1);
    assertThat(scores.figure("50-best: UAS")).isGreaterThanOrEqualTo(94);
  }

  @Test
  void fastOnRawText() throws IOException {
    Run scores = score(english(), rawText(), "--pipeline", "fast");
    assertThat(scores.f1("Words")).isGreaterThanOrEqualTo(98.7);
    assertThat(scores.f1("Sentences")).isGreaterThanOrEqualTo(84.2);
    assertThat(scores.f1("UPOS")).isGreaterThanOrEqualTo(93.7);
    assertThat(scores.f1("LAS")).isGreaterThanOrEqualTo(77.6);
  }

  @Test
  void accurateOnGoldTags() {
    Run scores = score(english(), english(), "--pipeline", "accurate");
    assertThat(scores.f1("UAS")).isGreaterThanOrEqualTo(89);
    assertThat(scores.f1("LAS")).isGreaterThanOrEqualTo(87);
  }

  @Test
  void czechTrainsToBeatMaltParser() {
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
    assertThat(score(test, test, "--model", folder.resolve("cs")).f1("LAS")).isGreaterThan(70.63);
  }
}

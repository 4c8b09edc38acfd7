package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.cluster.BrownClusters;

class ClusterCommandsTest {
  @TempDir Path folder;

  private Path treebank(String name, long seed) throws IOException {
    return Files.writeString(folder.resolve(name), ToyTreebank.conllu(80, seed, false));
  }

  private Path text() throws IOException {
    return Files.writeString(
        folder.resolve("raw.txt"),
        "the cat sleeps\nthe dog sleeps\na cat eats\na dog eats\n".repeat(5));
  }

  private Run train(Object... more) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "train",
                    "--train",
                    treebank("train.conllu", 1),
                    "--dev",
                    treebank("dev.conllu", 2),
                    "-o",
                    folder.resolve("m")),
                Stream.of(more))
            .toArray());
  }

  private double las(Object... options) throws IOException {
    Path test = treebank("test.conllu", 3);
    Path output = folder.resolve("out.conllu");
    Run.of(
            Stream.concat(
                    Stream.of("parse", test, "--model", folder.resolve("m"), "-o", output),
                    Stream.of(options))
                .toArray())
        .result();
    return Run.of("eval", test, output).f1("LAS");
  }

  @Test
  void clusterWritesAPathsFileThatTheAnnotatorAndTheHmmRead() throws IOException {
    Path paths = folder.resolve("paths");
    Run.of("cluster", text(), "--tokenized", "--clusters", 3, "-o", paths).result();
    BrownClusters brown = BrownClusters.ofPaths(paths);
    assertThat(brown.path("cat")).isEqualTo(brown.path("dog")).isNotEqualTo(brown.path("the"));
    assertThat(Files.readAllLines(paths)).contains(brown.path("cat") + "\tcat\t10");
    Path hmm = folder.resolve("clusters-hmm.model");
    Run.of("cluster", text(), "--hmm", paths, "-o", hmm).result();
    for (Path model : List.of(paths, hmm)) {
      String xmi =
          Run.reading(
                  Fixtures.rows("1 Cat"),
                  "parse",
                  "--from",
                  "conllu",
                  "--to",
                  "xmi",
                  "--pipeline",
                  "descriptors/ClusterAnnotator.xml",
                  "--model",
                  model)
              .result();
      assertThat(xmi).containsPattern("ClusterLabel [^>]*value=\"" + brown.path("cat") + "[\"-]");
    }
  }

  @Test
  void aBadPathsFileIsReportedWithItsLine() throws IOException {
    train("--clusters", Files.writeString(folder.resolve("paths"), "01\tcat\t3\ndog\t01\t3\n"))
        .assertFails(1, "paths:2");
  }

  @Test
  void aMemberJoinsWithoutRetrainingTheOthers() throws IOException {
    train(
            "--raw",
            text(),
            "--set",
            "ClusterAnnotator.modelVariant=brown",
            "--set",
            "EnsembleParser.members=brown.4")
        .result();
    Object[] larger = {
      "--set",
      "ClusterAnnotator.modelVariant=brown+syn",
      "--set",
      "EnsembleParser.members=brown.4,syn-low+syn-high"
    };
    Run second = train(Stream.concat(Stream.of("--reuse"), Stream.of(larger)).toArray());
    assertThat(second.err())
        .contains("member syn-low+syn-high: dev")
        .doesNotContain("member brown.4", "first-order parser,");
    assertThat(las(Stream.concat(Stream.of("--pipeline", "accurate"), Stream.of(larger)).toArray()))
        .isGreaterThan(99);
  }

  @ParameterizedTest
  @CsvSource({"1,partial", "2,indicator"})
  void ensemblesOfBothOrdersLearnTheirWeights(int order, String method) throws IOException {
    train("--set", "EnsembleParser.order=" + order, "--set", "EnsembleParser.weights=" + method)
        .result();
    assertThat(Run.of("info", folder.resolve("m/ensemble.model")).result())
        .contains("weights=" + method);
    assertThat(las("--set", "EnsembleParser.projective=false", "--k", 3)).isGreaterThan(99);
  }

  @Test
  void aMemberWithoutItsClusteringIsRefused() throws IOException {
    train("--set", "EnsembleParser.members=hmm9").assertFails(2, "the clustering 'hmm9'");
    Run.reading("Owls hunt.", "parse", "--set", "ClusterAnnotator.modelVariant=brown")
        .assertFails(1, "the clustering 'hmm3'");
  }
}

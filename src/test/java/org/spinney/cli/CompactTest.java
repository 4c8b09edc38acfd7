package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.api.Analysis;
import org.spinney.api.Spinney;
import org.spinney.format.ConllSentence;

/** The small network, and the stages that can join it. */
class CompactTest {
  private static final Path TEXT = Path.of("examples/woods.txt");
  private static final String RERANKED =
      """
      <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        <primitive>false</primitive>
        <delegateAnalysisEngineSpecifiers>
          <delegateAnalysisEngine key="compact"><import name="org.spinney.descriptors.compact"/></delegateAnalysisEngine>
          <delegateAnalysisEngine key="Reranker"><import name="org.spinney.descriptors.Reranker"/></delegateAnalysisEngine>
        </delegateAnalysisEngineSpecifiers>
        <analysisEngineMetaData>
          <name>reranked-compact</name>
          <flowConstraints><fixedFlow><node>compact</node><node>Reranker</node></fixedFlow></flowConstraints>
        </analysisEngineMetaData>
      </analysisEngineDescription>
      """;

  @TempDir Path folder;

  private Path ownModels() throws IOException {
    Path models = Files.createDirectory(folder.resolve("models"));
    for (String name :
        List.of(
            "segmenter", "tagger", "constraints", "reviser", "neural-compact", "encoder-compact")) {
      Files.copy(Path.of("models/en", name + ".model"), models.resolve(name + ".model"));
    }
    return models;
  }

  @Test
  void aFolderOfItsModelsParsesAsTheIncludedOnesDo() throws IOException {
    Path models = ownModels();
    Run included = Run.of("parse", TEXT, "--pipeline", "compact");
    assertThat(Run.of("parse", TEXT, "--model", models).result()).isEqualTo(included.result());
    try (Spinney own = Spinney.compact(models);
        Spinney english = Spinney.compact()) {
      for (Spinney parser : List.of(own, english)) {
        assertThat(parser.analyze(Files.readString(TEXT)).stream().map(Analysis::tree))
            .containsExactlyElementsOf(
                included.sentences().stream().map(ConllSentence::tree).toList());
      }
    }
  }

  @Test
  void theBestTreeIsTheFirstOfAList() throws IOException {
    assertThat(
            Run.of("parse", TEXT, "--pipeline", "compact", "--k", 5).sentences().stream()
                .filter(sentence -> "1".equals(sentence.comment("rank")))
                .map(ConllSentence::tree))
        .containsExactlyElementsOf(
            Run.of("parse", TEXT, "--pipeline", "compact").sentences().stream()
                .map(ConllSentence::tree)
                .toList());
  }

  /** The treebank and the silver trees are model-labelled. */
  @Test
  void aRerankerLearnsFromItsListsForSilverTreesWithoutAnotherNetwork() throws IOException {
    Path models = ownModels();
    String trees = Run.of("parse", TEXT, "--pipeline", "compact").result();
    Path treebank = Files.writeString(folder.resolve("train.conllu"), trees);
    String sentence = "I saw a man on the hill with a telescope.";
    ConllSentence second =
        Run.reading(sentence, "parse", "--pipeline", "compact", "--k", 2).sentences().get(1);
    String taught = second.block().replaceAll("(?m)^#.*\n", "");
    Path silver = Files.writeString(folder.resolve("silver.conllu"), (trees + taught).repeat(20));
    Path pipeline = Files.writeString(folder.resolve("reranked.xml"), RERANKED);
    String lists = "NeuralParser.k=5";
    Run.of(
            "train",
            "--pipeline",
            pipeline,
            "--set",
            lists,
            "--train",
            treebank,
            "--silver",
            silver,
            "--reuse",
            "-o",
            models)
        .result();
    assertThat(
            Run.reading(
                    sentence, "parse", "--pipeline", pipeline, "--set", lists, "--model", models)
                .sentences()
                .get(0)
                .tree())
        .isEqualTo(second.tree());
  }
}

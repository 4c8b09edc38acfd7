package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinney.Fixtures;

class SpinalCommandsTest {
  private static final String COLUMNS =
      """
      d 0 0 It PRP (TOP(S(NP*) - - (ARG1*) *
      d 0 1 seems VBZ (VP* seem seem.01 (V*) *
      d 0 2 to TO (S(VP* - - (C-ARG1* *
      d 0 3 rain VB (VP*))) rain rain.01 *) (V*)
      d 0 4 today NN (NP*)) - - (ARGM-TMP*) *
      d 0 5 . . *)) - - * *

      d 1 0 Owls NNS (TOP(S(NP*) - -
      d 1 1 hunt VBP (VP(VP*) - -
      d 1 2 and CC * - -
      d 1 3 sleep VBP (VP*))))  - -

      """;

  @TempDir Path folder;

  private Path treebank() throws IOException {
    Path treebank = folder.resolve("toy.spinal");
    Run.of(
            "extract",
            Files.writeString(folder.resolve("toy.gold_conll"), COLUMNS.repeat(10)),
            "-o",
            treebank)
        .result();
    return treebank;
  }

  @Test
  void extractReadsPointersBesideTreesAndNamesWhatItSkips() throws IOException {
    Files.writeString(
        folder.resolve("a.mrg"),
        "( (S (NP-SBJ-1 (PRP It)) (VP (VBZ seems) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB rain)))))))\n( (S (NP=2 (PRP I))))\n");
    Files.writeString(
        folder.resolve("a.prop"),
        "a.mrg 0 1 gold seem seem.01 ----- 1:0-rel 2:2-ARG1\na.mrg 0 4 gold rain rain.01 ----- 4:0-rel 9:1-ARG0\n");
    Run run = Run.of("extract", folder);
    assertThat(run.result())
        .contains("b_( S ( VP VBZ^ S* ) )", "#2 *-1\n spine: a_( XP NONE^ )", "0 1 2\nskip\n");
    assertThat(run.err())
        .contains(
            "a.prop:2: a pointer misses",
            "a.mrg:2: skipped, since it has gapping",
            "Extracted: 1 (50.00%)");
    assertThat(Run.of("extract", folder, "--no-propbank", "--no-empty").result())
        .doesNotContain("b_", "NONE");
  }

  @ParameterizedTest
  @CsvSource({
    "spinal,strategy=eager",
    "spinal,strategy=flex",
    "spinal-bidirectional,level=0",
    "spinal-bidirectional,level=1",
    "spinal-bidirectional,strategy=bidirectional"
  })
  void everyParserLearnsWrappingAndCoordination(String pipeline, String option) throws IOException {
    Path gold = treebank();
    Run.of(
            "train",
            "--train",
            gold,
            "--dev",
            gold,
            "--pipeline",
            pipeline,
            "--set",
            "SpinalParser." + option,
            "-o",
            folder.resolve("m"))
        .result();
    Path output = folder.resolve("out.spinal");
    Run.of("parse", gold, "--model", folder.resolve("m"), "--k", 3, "-o", output).result();
    assertThat(Run.of("eval", gold, output).result())
        .contains("With operations: 100.00", "Oracle of 3-best");
  }

  @Test
  void theRerankerAndMbrSelectorTakeDerivations() throws Exception {
    Path pipeline = folder.resolve("reranked.xml");
    try (OutputStream out = Files.newOutputStream(pipeline)) {
      AnalysisEngineFactory.createEngineDescription(
              List.of(
                  AnalysisEngineFactory.createEngineDescription(
                      "org.spinney.descriptors.SpinalParser", "k", 5),
                  AnalysisEngineFactory.createEngineDescription(
                      "org.spinney.descriptors.Reranker", "modelVariant", "spinal"),
                  AnalysisEngineFactory.createEngineDescription(
                      "org.spinney.descriptors.MbrSelector", "modelVariant", "spinal")),
              List.of("SpinalParser", "Reranker", "MbrSelector"),
              null,
              null,
              null)
          .toXML(out);
    }
    Path gold = treebank();
    Run.of("train", "--train", gold, "--pipeline", pipeline, "-o", folder.resolve("m")).result();
    assertThat(
            Run.of(
                    "parse",
                    gold,
                    "--pipeline",
                    pipeline,
                    "--model",
                    folder.resolve("m"),
                    "--to",
                    "conllu",
                    "--confidence")
                .result())
        .containsPattern("seems\t.*\t4\tadj\t.*HeadProb=");
  }

  @Test
  void theIncludedParsersWriteEveryFormat() {
    String text = "The owl hunted voles and slept.";
    assertThat(Run.reading(text, "parse", "--pipeline", "spinal").result())
        .startsWith("0 0 1\nroot 7\n")
        .contains("c_( S S S )");
    assertThat(Run.reading(text, "parse", "--pipeline", "spinal", "--to", "ptb").result())
        .startsWith("(ROOT (S (S (XP (DT The) (NN owl)) (VP (VBD hunted)");
    assertThat(Run.reading(text, "parse", "--pipeline", "spinal", "--to", "xmi").result())
        .contains(
            "ElementaryTree ", "operation=\"conjoin\"", "role=\"shared\"", "category=\"sleep\"");
    assertThat(
            Run.reading(
                    text,
                    "parse",
                    "--pipeline",
                    "spinal-bidirectional",
                    "--set",
                    "SpinalParser.tagHypotheses=3")
                .result())
        .contains(" pos: VBD\n", "&7\n coord\n crd #2\n att #4\n crd #5\n");
  }

  @Test
  void theIncludedParserWrapsARaisingVerbAroundItsComplement() throws IOException {
    assertThat(
            Fixtures.spell(
                Run.reading(
                        "The map seems old to me.",
                        "parse",
                        "--pipeline",
                        "spinal",
                        "--to",
                        "conllu")
                    .sentences()
                    .get(0)))
        .contains("att(old, map)", "adj(old, seems)", "att(seems, to)");
  }

  @Test
  void aLongSentenceIsParsedInPieces() throws IOException {
    String rows =
        Fixtures.rows(
            IntStream.rangeClosed(1, 300).mapToObj(i -> i + " oak").toArray(String[]::new));
    assertThat(
            Run.reading(rows, "parse", "--from", "conllu", "--to", "conllu", "--pipeline", "spinal")
                .sentences()
                .get(0)
                .tree()
                .size())
        .isEqualTo(300);
  }

  @Test
  void evalScoresOperationsAndArgumentsAgainstPropBank() throws IOException {
    Path right = treebank();
    Path propBank = folder.resolve("toy.gold_conll");
    assertThat(Run.of("eval", propBank, right).result())
        .contains(
            "Dependency F: 100.00",
            "Wrapping adjunctions: recall 100.00, precision 100.00, F 100.00 (10 in gold, 10 found)",
            "Conjuncts: recall 100.00, precision 100.00, F 100.00 (20 in gold, 20 found)",
            "Unlabelled arguments: recall 100.00, precision 75.00, F 85.71 (30 in gold, 40 found)");
    Path plain = folder.resolve("plain.spinal");
    Run.of("extract", propBank, "--no-propbank", "-o", plain).result();
    assertThat(Run.of("eval", propBank, plain).result())
        .contains("Adjunctions: recall 0.00, precision 0.00, F 0.00 (10 in gold, 0 found)");
  }

  @Test
  void theBidirectionalPipelineFindsArguments() {
    assertThat(
            Run.reading(
                    "She hunted voles and slept.",
                    "parse",
                    "--pipeline",
                    "spinal-bidirectional",
                    "--to",
                    "xmi")
                .result())
        .contains("role=\"child\"", "role=\"shared\"", "category=\"sleep\"");
  }
}

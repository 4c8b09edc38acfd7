package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.ToyTreebank;

class SilverTest {
  @TempDir Path folder;

  /**
   * Returns sentences in which a noun that the toy treebank lacks is the object, as its form does
   * not show.
   */
  private static String silver(String confidence) {
    return ToyTreebank.conllu(150, 7, false)
        .replaceAll("(?m)^(\\d)\t\\w+um\t\\w+\tNOUN", "$1\tfenika\tfenika\tNOUN")
        .replaceAll("(?m)^(\\d+\t.*\t)[^\t\n]+$", "$1HeadProb=" + confidence);
  }

  private Run train(String silver, Object... more) throws IOException {
    Path gold = Files.writeString(folder.resolve("gold.conllu"), ToyTreebank.conllu(60, 1, false));
    Path file = Files.writeString(folder.resolve("silver.conllu"), silver);
    return Run.of(
        Stream.concat(
                Stream.of("train", "--train", gold, "--silver", file, "-o", folder.resolve("m")),
                Stream.of(more))
            .toArray());
  }

  private String parse() {
    return Run.reading("fenika bala mitik.", "parse", "--model", folder.resolve("m")).result();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "second-order", "accurate"})
  void theTaggerAndTheParsersLearnWhatOnlySilverTreesShow(String pipeline) throws IOException {
    train(silver("0.9"), "--pipeline", pipeline).result();

    assertThat(parse()).containsPattern("fenika\t.*Case=Acc\t3\tobj");
    assertThat(Run.of("info", folder.resolve("m/tagger.model")).result())
        .contains("silver words, model-labelled");
  }

  @Test
  void theRerankerLearnsFromSilverTreesToo() throws IOException {
    train(silver("0.9"), "--pipeline", "reranked").result();

    assertThat(parse()).containsPattern("fenika\t.*Case=Acc\t3\tobj");
    assertThat(Run.of("info", folder.resolve("m/reranker-first-order.model")).result())
        .contains("silver words, model-labelled");
  }

  @Test
  void sentencesOfLowConfidenceAreLeftOut() throws IOException {
    train(
            silver("0.4")
                + ToyTreebank.conllu(5, 3, false)
                    .replaceAll("(?m)^(\\d+\t.*\t)[^\t\n]+$", "$1HeadProb=1.000"),
            "--pipeline",
            "fast",
            "--min-confidence",
            0.5)
        .result();

    assertThat(parse()).containsPattern("fenika\t.*Case=Nom");
  }

  /** Follows each sentence with two more trees, in which the object is a subject. */
  private static String lists(String probability) {
    return Pattern.compile("(?s)(?:#[^\n]*\n)*(.+?\n\n)")
        .matcher(silver("0.9"))
        .replaceAll(
            sentence -> {
              String rest =
                  "\n# probability = %s\n%s"
                      .formatted(probability, sentence.group(1).replace("\tobj", "\tnsubj"));
              return sentence.group() + "# rank = 2" + rest + "# rank = 3" + rest;
            });
  }

  @Test
  void aLinearParserLearnsFromTheFirstTreeOfEachList() throws IOException {
    Path parser = folder.resolve("m/mst-first-order.model");
    train(silver("0.9"), "--pipeline", "fast").result();
    String words =
        Run.of("info", parser)
            .result()
            .lines()
            .filter(line -> line.contains("silver words"))
            .findFirst()
            .orElseThrow();
    train(lists("0.1"), "--pipeline", "fast").result();

    assertThat(parse()).containsPattern("fenika\t.*Case=Acc\t3\tobj");
    assertThat(Run.of("info", parser).result().lines()).contains(words);
  }

  @Test
  void unsuitableSilverIsRefused() throws IOException {
    train(lists("0.6")).assertFails(1, "add up to at most 1");
    train(lists("low")).assertFails(1, "must be numbers");
    train(ToyTreebank.conllu(3, 1, false), "--min-confidence", 0.5)
        .assertFails(1, "has no HeadProb");
    train(silver("0.4"), "--min-confidence", 0.5).assertFails(1, "no sentence has a confidence");
    train(silver("0.4"), "--min-confidence", 50).assertFails(2, "from 0 to 1");
    train(silver("0.9").replace("nsubj", "SBJ")).assertFails(1, "such as the label SBJ");
    train("").assertFails(1, "silver.conllu");
    assertThat(folder.resolve("m")).doesNotExist();
  }
}

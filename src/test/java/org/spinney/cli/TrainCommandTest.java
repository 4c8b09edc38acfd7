package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.files.InputFiles;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllText;

class TrainCommandTest {
  @TempDir Path folder;
  private Path train;
  private Path dev;
  private Path models;

  @BeforeEach
  void writeTreebanks() throws IOException {
    train = Files.writeString(folder.resolve("train.conllu"), ToyTreebank.conllu(120, 1, false));
    dev = Files.writeString(folder.resolve("dev.conllu"), ToyTreebank.conllu(20, 2, false));
    models = folder.resolve("models");
  }

  private Run train(String options) {
    return Run.of(
        Stream.concat(
                Stream.of("train", "--train", train, "-o", models), Stream.of(options.split(" ")))
            .toArray());
  }

  private Run parseAndScoreDevText() throws IOException {
    Path output = folder.resolve("out.conllu");
    Run.reading(ConllText.of(Fixtures.conll(dev)).text(), "parse", "--model", models, "-o", output)
        .result();
    return Run.of("eval", dev, output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--pipeline fast",
        "--pipeline fast --set MstParser.bags=3",
        "--pipeline fast --set MstParser.learner=mira",
        "--pipeline reranked",
        "--pipeline reranked --set Reranker.learner=svm --set Reranker.representation=loss-logit",
        "--pipeline reranked --set Reranker.learner=voted-perceptron --set Reranker.representation=tree-kernel",
        "--pipeline reranked --set Reranker.learner=ordinal --set Reranker.lambda=1",
        "--pipeline accurate",
        "--pipeline second-order --set MstParser.learner=perceptron",
        "--pipeline second-order --set MstParser.learner=mira --set MstParser.grandparents=false"
      })
  void learnsANewLanguageFromTextToTrees(String options) throws IOException {
    assertThat(train(options + " --dev " + dev).err()).contains("segmenter, pass 1 of", "dev UAS");
    Run scores = parseAndScoreDevText();
    assertThat(Stream.of("Sentences", "Words", "AllTags", "Lemmas", "LAS").map(scores::f1))
        .containsOnly(100.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reranked", "accurate"})
  void allowsSeveralRootsWhereTheTreebankHasThem(String pipeline) throws IOException {
    Files.writeString(train, ToyTreebank.conllu(120, 1, true));
    Files.writeString(dev, ToyTreebank.conllu(20, 2, true));
    train("--pipeline " + pipeline).result();
    assertThat(parseAndScoreDevText().f1("LAS")).isEqualTo(100);
  }

  @Test
  void learnsToSplitPunctuationFromConllx() throws IOException {
    train =
        Files.writeString(
            folder.resolve("train.conllx"),
            Fixtures.conll(train).stream()
                .map(sentence -> sentence.in(ConllDialect.X).block())
                .collect(Collectors.joining()));
    train("--pipeline fast").result();
    assertThat(Run.reading("bala korum mitik.", "parse", "--model", models).sentences())
        .extracting(Fixtures::spell)
        .containsExactly("nsubj(mitik, bala) obj(mitik, korum) root(ROOT, mitik) punct(mitik, .)");
  }

  @Test
  void trainsOnOneUntaggedWord() throws IOException {
    Files.writeString(train, Fixtures.rows("1 oak 0 root"));
    train("--seed 1").result();
    assertThat(Run.reading("oak and ash", "parse", "--model", models).sentences())
        .isNotEmpty()
        .allMatch(sentence -> sentence.tree().heads().rootCount() == 1);
  }

  @Test
  void theSameDataAndSeedGiveTheSameBytes() throws IOException {
    train("--seed 7 --language xx").result();
    Path first = Files.move(models, folder.resolve("first"));
    train("--seed 7 --language xx").result();
    assertThat(InputFiles.under(first))
        .isNotEmpty()
        .allSatisfy(
            file -> assertThat(file).hasSameBinaryContentAs(models.resolve(file.getFileName())));
    assertThat(Run.of("info", models).result())
        .contains("kind: tagger", "language: xx", "seed: 7", "UPOS tags: ADP DET NOUN PUNCT VERB");
  }

  @Test
  void refusesBadInputBeforeWritingAnything() throws IOException {
    train("--pipeline fast --set MstParser.bag=2").assertFails(2, "did you mean 'bags'?");
    train("--pipeline fast --set MstParser.passes=0").assertFails(2, "at least 1");
    Files.writeString(train, Fixtures.rows("1 oak", "2 ash"));
    train("--seed 1").assertFails(1, train + ": no word has a HEAD");
    Files.writeString(train, "");
    train("--seed 1").assertFails(1, "the treebank has no sentences");
    assertThat(models).doesNotExist();
  }
}

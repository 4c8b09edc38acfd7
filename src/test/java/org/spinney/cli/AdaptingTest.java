package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.ToyTreebank;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;

/** {@code train --base}, and treebanks that are not finished. */
class AdaptingTest {
  private static final String ENGLISH = "The fox that we saw yesterday sleeps in the old wood.";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run train(String output, Object... options) {
    return Run.of(
        Stream.concat(Stream.of("train", "-o", folder.resolve(output)), Stream.of(options))
            .toArray());
  }

  private List<ConllSentence> parse(String text, String models) throws IOException {
    return Run.reading(text, "parse", "--model", folder.resolve(models)).sentences();
  }

  private double las(String models) throws IOException {
    Path gold = file("gold.conllu", ToyTreebank.conllu(30, 9, false));
    Path parsed =
        file(
            "parsed.conllu",
            Run.of("parse", gold, "--retag", "--model", folder.resolve(models)).result());
    return Run.of("eval", gold, parsed).f1("LAS");
  }

  /** Changes the cells of each word, given a generator that starts from a seed. */
  private static String changed(String conllu, BiConsumer<String[], Random> change) {
    Random random = new Random(1);
    return Pattern.compile("(?m)^\\d+\t.*")
        .matcher(conllu)
        .replaceAll(
            row -> {
              String[] cells = row.group().split("\t");
              change.accept(cells, random);
              return String.join("\t", cells);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "accurate"})
  void anAdaptedModelLearnsANewLabelAndTagAndKeepsItsEnglish(String pipeline) throws IOException {
    String text =
        Stream.of("Boston", "Denver", "Dallas", "Leeds", "York", "Bath")
            .flatMap(
                town ->
                    Stream.of("Show", "List", "Find", "Book")
                        .map(verb -> verb + " flights to " + town + " please. "))
            .collect(Collectors.joining());
    String treebank =
        changed(
            Run.reading(text, "parse").result(),
            (cells, random) -> {
              if (cells[1].equals("please")) {
                cells[4] = "POLITE";
                cells[7] = "politeness";
              }
            });
    train("m", "--base", "en", "--pipeline", pipeline, "--train", file("new.conllu", treebank))
        .result();
    assertThat(parse("Show trains to Hull please.", "m").get(0).words().get(4))
        .extracting(ConllRow::xpos, ConllRow::deprel)
        .containsExactly("POLITE", "politeness");
    assertThat(parse(ENGLISH, "m").get(0).tree())
        .isEqualTo(Run.reading(ENGLISH, "parse", "--pipeline", pipeline).sentences().get(0).tree());
    assertThat(Run.of("info", folder.resolve("m/tagger.model")).result())
        .contains("base: en", "language: en");
  }

  @Test
  void aFolderIsABaseAndItsPipelineIsTheDefault() throws IOException {
    train(
            "first",
            "--pipeline",
            "fast",
            "--train",
            file("a.conllu", ToyTreebank.conllu(120, 1, false)))
        .result();
    Path one = file("b.conllu", ToyTreebank.conllu(1, 2, false));
    train("second", "--base", folder.resolve("first"), "--train", one).result();
    train("alone", "--pipeline", "fast", "--train", one).result();
    assertThat(las("second")).isEqualTo(100).isGreaterThan(las("alone"));
    assertThat(folder.resolve("second/ensemble.model")).doesNotExist();
  }

  @Test
  void severalFilesGiveTheModelsOfTheirConcatenation() throws IOException {
    String first = ToyTreebank.conllu(20, 1, false);
    String second = ToyTreebank.conllu(20, 2, false);
    train(
            "apart",
            "--pipeline",
            "fast",
            "--train",
            file("a.conllu", first),
            file("b.conllu", second))
        .result();
    train("joined", "--pipeline", "fast", "--train", file("c.conllu", first + second)).result();
    train(
            "coded",
            "--pipeline",
            "fast",
            "--train",
            "qaa=" + folder.resolve("a.conllu"),
            "qaa=" + folder.resolve("b.conllu"))
        .result();
    assertThat(Run.of("info", folder.resolve("coded/qaa/tagger.model")).result())
        .contains("sentences: 40");
    assertThat(folder.resolve("apart/mst-first-order.model"))
        .hasSameBinaryContentAs(folder.resolve("joined/mst-first-order.model"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "accurate"})
  void theArcsOfUnfinishedTreesAreLearned(String pipeline) throws IOException {
    String holes =
        changed(
            ToyTreebank.conllu(150, 1, false),
            (cells, random) -> {
              if (random.nextBoolean()) {
                cells[6] = "_";
                cells[7] = "_";
              } else if (random.nextInt(4) == 0) {
                cells[7] = "_";
              }
            });
    Run run = train("m", "--pipeline", pipeline, "--train", file("holes.conllu", holes));
    assertThat(run.err()).contains("of 150 trees are unfinished");
    assertThat(las("m")).isEqualTo(100);
  }

  @Test
  void aColumnThatIsBlankInMostSentencesIsNotLearnedAsBlank() throws IOException {
    String blank =
        changed(
            ToyTreebank.conllu(80, 2, false),
            (cells, random) -> {
              cells[4] = "_";
              cells[5] = "_";
            });
    Run run =
        train(
            "m",
            "--pipeline",
            "fast",
            "--train",
            file("t.conllu", ToyTreebank.conllu(40, 1, false) + blank));
    assertThat(run.err())
        .contains("80 of 120 sentences have no XPOS", "80 of 120 sentences have no features");
    assertThat(parse("bala korum mitik.", "m").get(0).words())
        .extracting(row -> row.xpos() + " " + row.feats())
        .containsExactly("N Case=Nom", "N Case=Acc", "V Tense=Pres", "Z _");
  }

  @Test
  void marksArePunctuationAfterATreebankThatHasNone() throws IOException {
    String bare =
        ToyTreebank.conllu(120, 1, false)
            .replaceAll("(?m)^.*PUNCT.*\n", "")
            .replace("SpaceAfter=No", "_");
    assertThat(train("m", "--pipeline", "fast", "--train", file("t.conllu", bare)).err())
        .contains("has no punctuation");
    assertThat(parse("bala, korum mitik.", "m").get(0).words())
        .extracting(row -> row.upos() + " " + row.deprel())
        .containsExactly("NOUN nsubj", "PUNCT punct", "NOUN obj", "VERB root", "PUNCT punct");
  }

  @Test
  void reuseSaysWhatItKept() throws IOException {
    Path treebank = file("t.conllu", ToyTreebank.conllu(10, 1, false));
    train("m", "--pipeline", "fast", "--train", treebank).result();
    Files.delete(folder.resolve("m/constraints.model"));
    assertThat(train("m", "--pipeline", "fast", "--train", treebank, "--reuse").err())
        .contains(
            "kept " + folder.resolve("m/tagger.model"),
            "wrote " + folder.resolve("m/constraints.model"))
        .containsOnlyOnce("wrote");
  }

  @Test
  void refusesABaseThatCannotServe() throws IOException {
    Path treebank = file("t.conllu", ToyTreebank.conllu(5, 1, false));
    train("m", "--train", treebank, "--base", "xx").assertFails(2, "no included base");
    train("m", "--train", treebank, "--base", Files.createDirectory(folder.resolve("empty")))
        .assertFails(1, "it is no base");
    train("m", "--train", treebank, "--base", "en", "--pipeline", "constituents")
        .assertFails(2, "only the dependency parsers");
    train(
            "m",
            "--train",
            treebank,
            "--base",
            "en",
            "--pipeline",
            "neural",
            "--set",
            "NeuralParser.encoder=other")
        .assertFails(2, "keeps its encoder");
    assertThat(folder.resolve("m")).doesNotExist();
  }
}

package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.format.ConllSentence;
import org.spinney.uima.convert.Segments;

/** What the format of Universal Dependencies demands. CI runs the official validator as well. */
class ValidConlluTest {
  private static List<String> comments(Run run) {
    return run.result().lines().filter(line -> line.matches("# (new|sent_id|text).*")).toList();
  }

  @Test
  void furtherTreesHaveIdentifiersOfTheirOwnAndStartNothing() {
    assertThat(comments(Run.reading("We saw it", "parse", "--k=2")))
        .containsExactly(
            "# newdoc",
            "# newpar",
            "# sent_id = 1",
            "# text = We saw it",
            "# sent_id = 1-rank2",
            "# text = We saw it");
    String rows = "# newdoc id = d\n# sent_id = s\n" + Fixtures.rows("1 We", "2 saw");
    assertThat(comments(Run.reading(rows, "parse", "--k=2")))
        .containsExactly(
            "# newdoc id = d",
            "# sent_id = s",
            "# text = We saw",
            "# sent_id = s-rank2",
            "# text = We saw");
  }

  @Test
  void parsedRowsGetTheIdentifierAndTextThatTheyLack() {
    assertThat(
            comments(
                Run.reading(
                    Fixtures.rows("1 Go") + "# newpar\n" + Fixtures.rows("1 Stop"), "parse")))
        .containsExactly(
            "# sent_id = 1", "# text = Go", "# newpar", "# sent_id = 2", "# text = Stop");
  }

  @Test
  void aFileThatIsParsedAgainHasNoEnhancedGraphLeft() throws IOException {
    List<ConllSentence> parsed = Run.of("parse", Fixtures.CONLLU).sentences();
    assertThat(parsed.get(0).tree()).isEqualTo(Fixtures.conll(Fixtures.CONLLU).get(0).tree());
    assertThat(parsed.stream().flatMap(sentence -> sentence.rows().stream()))
        .allMatch(row -> row.deps().equals("_") && !row.id().contains("."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "tokenized"})
  void decomposedTextComesOutComposed(String layout) {
    String text = "Chloë's crème brûlée burnt";
    assertThat(
            Run.reading(Normalizer.normalize(text, Normalizer.Form.NFD), "parse", "--from", layout)
                .result())
        .isEqualTo(Run.reading(text, "parse", "--from", layout).result());
  }

  @Test
  void othersTokensOfWhiteSpaceOrOutsideSentencesDoNotPassInSilence(@TempDir Path folder)
      throws Exception {
    JCas jcas = JCasFactory.createText("Owls \n hunt  mice. Stray", "en");
    Segments.addSentence(jcas, 0, 18);
    for (int[] span : new int[][] {{0, 4}, {4, 7}, {7, 12}, {13, 17}, {17, 18}, {19, 24}}) {
      new Token(jcas, span[0], span[1]).addToIndexes();
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve("a.xmi"))) {
      CasIOUtils.save(jcas.getCas(), out, SerialFormat.XMI);
    }
    Run run = Run.of("parse", folder.resolve("a.xmi"), "--pipeline", "fast");
    assertThat(run.sentences().get(0).rows())
        .hasSize(5)
        .flatMap(row -> List.of(row.form(), row.lemma()))
        .allMatch(cell -> cell.matches("\\S+"));
    assertThat(run.err()).contains("1 of a document's tokens lie in no Sentence");
  }

  private static long doubled(List<ConllSentence> sentences) {
    return sentences.stream()
        .flatMap(
            sentence ->
                sentence.words().stream()
                    .filter(row -> row.deprel().matches("nsubj|obj"))
                    .collect(
                        Collectors.groupingBy(
                            row -> row.head() + row.deprel(), Collectors.counting()))
                    .values()
                    .stream())
        .filter(count -> count > 1)
        .count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reranked", "accurate"})
  void noTreeOfAFullListHasTwoSubjectsOrTwoObjects(String pipeline) throws IOException {
    String text = "He she they gave it them the key, we you think, the lock.";
    List<ConllSentence> list =
        Run.reading(text, "parse", "--k=8", "--pipeline", pipeline).sentences();
    assertThat(list.stream().map(ConllSentence::tree)).hasSize(8).doesNotHaveDuplicates();
    assertThat(doubled(list)).isZero();
    String parser = pipeline.equals("accurate") ? "EnsembleParser" : "MstParser";
    assertThat(
            doubled(
                Run.reading(
                        text,
                        "parse",
                        "--k=8",
                        "--pipeline",
                        pipeline,
                        "--set",
                        parser + ".constrained=false")
                    .sentences()))
        .isPositive();
  }

  @Test
  void givenArcsOverruleTheConstraints() throws IOException {
    String rows = Fixtures.rows("1 He 4 nsubj", "2 she 4 nsubj", "3 they", "4 left");
    assertThat(Run.reading(rows, "parse", "--keep-arcs").sentences().get(0).tree().labels())
        .startsWith("nsubj", "nsubj")
        .filteredOn("nsubj"::equals)
        .hasSize(2);
  }

  @Test
  void spacesAtTheEndsOfLinesChangeNothing() {
    String clean = "# sent_id = a\n# text = Owls hunt\n" + Fixtures.rows("1 Owls", "2 hunt");
    assertThat(Run.reading(clean.replace("\n", " \n"), "parse", "--pipeline", "fast").result())
        .isEqualTo(Run.reading(clean, "parse", "--pipeline", "fast").result());
  }
}

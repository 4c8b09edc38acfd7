package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.review.Reviewer;

class ReviewTest {
  private static final String RIGHT =
      "# sent_id = right\n"
          + Fixtures.rows("1 The 2 det", "2 fox 3 nsubj", "3 sleeps 0 root", "4 . 3 punct");
  private static final String WRONG_HEAD =
      "# sent_id = head\n"
          + Fixtures.rows("1 We 2 nsubj", "2 saw 0 root", "3 the 1 det", "4 owl 2 obj");
  private static final String WRONG_LABEL =
      "# sent_id = label\n" + Fixtures.rows("1 She 2 obj", "2 left 0 root", "3 early 2 advmod");

  @TempDir Path folder;

  private Path treebank(String text) throws IOException {
    return Files.writeString(folder.resolve("treebank.conllu"), text);
  }

  private static List<List<String>> rows(Run run) {
    return run.result().lines().skip(1).map(line -> List.of(line.split("\t", -1))).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"neural", "accurate", "fast"})
  void listsAWrongHeadAndAWrongLabelWithWhatIsRight(String pipeline) throws IOException {
    Run run = Run.of("review", treebank(RIGHT + WRONG_HEAD + WRONG_LABEL), "--pipeline", pipeline);
    assertThat(run.result())
        .startsWith(
            "sent_id\tid\tform\thead\tdeprel\tprobability\tproposed_head\tproposed_deprel\t");
    assertThat(rows(run))
        .extracting(
            row ->
                String.join(" ", row.subList(0, 5)) + " > " + String.join(" ", row.subList(6, 8)))
        .containsExactlyInAnyOrder("head 3 the 1 det > 4 det", "label 1 She 2 obj > 2 nsubj");
    assertThat(rows(run).stream().map(row -> Double.valueOf(row.get(5))))
        .isSorted()
        .allMatch(probability -> probability < 0.1);
  }

  @Test
  void aMisspeltLabelComesFirstAndANewSubtypeIsNoDoubt() throws IOException {
    Path file =
        treebank(WRONG_HEAD + RIGHT.replace("nsubj", "nsbuj").replace("det", "det:article"));
    assertThat(new Reviewer().pipeline("fast").review(file).doubts())
        .extracting(doubt -> doubt.given().label())
        .containsExactly("nsbuj", "det");
  }

  @Test
  void wordsWithoutAHeadArePassedOverAndASentenceWithoutAnIdHasItsNumber() throws IOException {
    Path file =
        treebank(
            Fixtures.rows("1 Not", "2 yet")
                + Fixtures.rows("1 We", "2 saw", "3 the 1 det", "4 owl 2 _"));
    assertThat(rows(Run.of("review", file, "--pipeline", "fast")))
        .extracting(row -> row.subList(0, 3))
        .containsExactly(List.of("2", "3", "the"));
  }

  @Test
  void textStaysTextInTheTableAndInThePage() throws IOException {
    Path file =
        treebank("# sent_id = @x\n" + Fixtures.rows("1 =SUM(A1) 2 none", "2 </script><b> 0 root"));
    List<String> first = rows(Run.of("review", file, "--pipeline", "fast")).get(0);
    assertThat(first)
        .startsWith("'@x", "1", "'=SUM(A1)")
        .noneMatch(cell -> cell.matches("[-=+@].*"));
    Run.of("review", file, "--pipeline", "fast", "-o", folder.resolve("page.html")).result();
    assertThat(folder.resolve("page.html"))
        .content(UTF_8)
        .contains("As annotated", "\"focus\":1", "=SUM(A1)")
        .doesNotContain("</script><b>");
  }

  @Test
  void foldsFindAnErrorInALanguageThatHasNoModels() throws IOException {
    String slip = "# sent_id = slip\n" + ToyTreebank.conllu(1, 5, false).replace("nsubj", "obl");
    Path file =
        treebank(ToyTreebank.conllu(60, 1, false) + slip + ToyTreebank.conllu(60, 2, false));
    assertThat(rows(Run.of("review", file, "--folds", 2, "--pipeline", "fast")))
        .extracting(row -> row.get(0) + " " + row.get(4) + " " + row.get(7))
        .containsExactly("slip obl nsubj");
  }

  @Test
  void refusesWhatItCannotReviewAndNeverReplacesTheTreebank() throws IOException {
    Path file = treebank(RIGHT);
    Run.of("review", file, "-o", file).assertFails(2, "would replace the treebank");
    Run.of("review", file, "--pipeline", "constituents").assertFails(2, "no dependency parser");
    Run.of("review", file, "--folds", 1).assertFails(2, "at least 2 folds");
    Run.of("review", file, "--folds", 2).assertFails(2, "only 1 sentences");
    Run.of("review", file, "--base", "en").assertFails(2, "--folds");
    Run.of("review", "examples/woods.txt", "-o", folder.resolve("x.tsv"))
        .assertFails(1, "expected a treebank");
    assertThat(file).hasContent(RIGHT);
    Run.of("review", treebank(Fixtures.rows("1 Not", "2 yet"))).assertFails(1, "nothing to review");
    assertThat(folder.resolve("x.tsv")).doesNotExist();
  }
}

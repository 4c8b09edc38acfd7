package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectTest {
  private static final String HARD = "Time flies like fruit flies like arrows like.";

  @TempDir Path folder;

  private static List<String> texts(Run run) throws IOException {
    return run.sentences().stream().map(sentence -> sentence.comment("text")).toList();
  }

  @Test
  void choosesAHardSentenceOnceAndThenNotAgain() throws IOException {
    Path pool =
        Files.writeString(
            folder.resolve("pool.txt"),
            String.join("\n\n", "The dog sleeps.", HARD, HARD, "We saw the fox."));
    Run first = Run.of("select", pool, "--count", 1);
    assertThat(texts(first)).containsExactly(HARD);
    Path done = Files.writeString(folder.resolve("done.conllu"), first.result());
    Run second = Run.of("select", pool, "--count", 5, "--without", done);
    assertThat(texts(second)).containsExactlyInAnyOrder("The dog sleeps.", "We saw the fox.");
    assertThat(second.err()).contains("only 2 sentences");
  }

  @Test
  void refusesToReplaceAnInputOrToChooseNothing() throws IOException {
    Path pool = Files.writeString(folder.resolve("pool.txt"), HARD);
    Run.of("select", pool, "--count", 1, "-o", pool).assertFails(2, "would replace the input");
    Run.of("select", pool, "--count", 0).assertFails(2, "at least 1");
    Run.of("select", folder.resolve("none.txt"), "--count", 1).assertFails(1, "none.txt");
    assertThat(pool).hasContent(HARD);
  }
}

package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;

/** Runs from a folder to a folder. */
class CorpusRunTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Run parse(Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "parse",
                    folder.resolve("in"),
                    "-o",
                    folder.resolve("out"),
                    "--pipeline",
                    "fast"),
                Stream.of(more))
            .toArray());
  }

  private List<String> results() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void badFilesAreReportedAndTheRestGoOn(int threads) throws IOException {
    write("in/a.txt", "Owls hunt.");
    write("in/b.conllu", Fixtures.rows("1 oak").repeat(3000) + "1\toak\n");
    write("in/c.xmi", "<not xmi");
    write("in/d.txt", "Foxes sleep.");
    Run run = parse("--threads", threads);
    run.assertFails(1, "2 of 4 files failed");
    assertThat(run.err())
        .containsSubsequence("b.conllu:6001: expected 10", "c.xmi:1: not valid XMI");
    assertThat(results()).containsExactly("a.conllu", "d.conllu");
  }

  @Test
  void aSecondRunDoesOnlyWhatIsLeftOrChanged() throws IOException {
    Stream.of("kept", "changed", "missing")
        .forEach(
            name ->
                Run.reading(
                        "Owls hunt.",
                        "parse",
                        "--pipeline",
                        "fast",
                        "-o",
                        folder.resolve("in/" + name + ".conllu"))
                    .result());
    write("out/kept.conllu", "earlier");
    Files.setLastModifiedTime(write("out/changed.conllu", "earlier"), FileTime.fromMillis(0));
    write("out/.spinney-999999999-1f.part", "left by a killed run");
    Run run = parse();
    assertThat(run.result() + run.err()).contains("1 of 3 results are newer than their inputs");
    assertThat(results()).containsExactly("changed.conllu", "kept.conllu", "missing.conllu");
    assertThat(folder.resolve("out/kept.conllu")).hasContent("earlier");
    assertThat(Fixtures.conll(folder.resolve("out/changed.conllu"))).hasSize(1);
    parse("--overwrite").result();
    assertThat(Fixtures.conll(folder.resolve("out/kept.conllu"))).hasSize(1);
  }

  @Test
  void resultsInsideTheInputFolderAreNotParsedAgain() throws IOException {
    write("a.txt", "Owls hunt.");
    for (int run = 0; run < 2; run++) {
      Run.of("parse", folder, "-o", folder.resolve("out"), "--pipeline", "fast").result();
    }
    assertThat(results()).containsExactly("a.conllu");
  }
}

package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;

/** No run destroys an input, reads its own output, or leaves a result that is not true. */
class LoseNothingTest {
  private static final String TEXT = "Owls hunt.";
  private static final String GOLD = Fixtures.rows("1 Owls 0 gold", "2 hunt 1 gold");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path link(String name, String target) throws IOException {
    return Files.createSymbolicLink(folder.resolve(name), folder.resolve(target));
  }

  private Run parse(String input, String output, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "parse",
                    folder.resolve(input),
                    "-o",
                    folder.resolve(output),
                    "--pipeline",
                    "fast"),
                Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "in/a.conllu,in/a.conllu",
    "in/a.conllu,in/../in/a.conllu",
    "in/a.conllu,soft.conllu",
    "soft.conllu,in/a.conllu",
    "in/a.conllu,hard.conllu",
    "in/a.conllu,in",
    "in,in",
    "in,linked",
    "linked,in",
    "in,in/a.conllu"
  })
  void anInputIsReplacedOnlyWithOverwrite(String input, String output) throws IOException {
    Path gold = write("in/a.conllu", GOLD);
    link("soft.conllu", "in/a.conllu");
    link("linked", "in");
    Files.createLink(folder.resolve("hard.conllu"), gold);
    parse(input, output).assertFails(1, "or give --overwrite");
    assertThat(gold).hasContent(GOLD);

    parse(input, output, "--overwrite").result();
    assertThat(output.equals("hard.conllu") ? folder.resolve(output) : gold)
        .content()
        .contains("Owls", "nsubj");
  }

  @Test
  void aResultNeverReplacesAnotherInput() throws IOException {
    Path gold = write("out/in/a.conllu", GOLD);
    write("out/in/in/a.txt", TEXT);
    parse("out/in", "out", "--overwrite").assertFails(1, "would replace the input " + gold);
    assertThat(gold).hasContent(GOLD);
  }

  @Test
  void anInputThatFailsInPlaceStays() throws IOException {
    Path broken = write("in/a.conllu", "1\tbroken\n");
    parse("in", "in", "--overwrite").assertFails(1, "1 of 1 files failed");
    assertThat(broken).hasContent("1\tbroken\n");
  }

  @Test
  void anOutputFileInTheInputFolderIsNotReadBackNorReplacedOnceEdited() throws IOException {
    write("in/a.txt", TEXT);
    Path all = folder.resolve("in/all.conllu");
    parse("in", "in/all.conllu").result();
    String first = Files.readString(all);
    parse("in", "in/all.conllu").result();
    assertThat(all).hasContent(first);

    write("in/all.conllu", GOLD);
    parse("in", "in/all.conllu").assertFails(1, "--overwrite");
    assertThat(all).hasContent(GOLD);
    parse("in", "in/all.conllu", "--overwrite").result();
    assertThat(all).hasContent(first);
  }

  @Test
  void resultsBesideTheirTextsAreKeptByASecondRun() throws IOException {
    write("in/deep/a.txt", TEXT);
    parse("in", "in").result();
    write("in/b.txt", TEXT);
    Run second = parse("in", "in");
    assertThat(second.result() + second.err()).contains("1 of 2 results are newer");

    Path gold = write("in/b.conllu", GOLD);
    parse("in", "in", "--overwrite").assertFails(1, "b.conllu: ");
    assertThat(gold).hasContent(GOLD);
  }

  @Test
  void anOutputFolderInsideALinkedInputFolderIsNotRead() throws IOException {
    write("in/a.txt", TEXT);
    link("linked", "in");
    parse("linked", "in/out").result();
    parse("linked", "in/out").result();
    assertThat(folder.resolve("in/out").toFile().list()).containsExactly("a.conllu");
  }

  @Test
  void theOtherCommandsKeepTheirInputsToo() throws IOException {
    String tree = "(S (NP (N owls)) (VP (V hunt)))\n";
    Path trees = write("a.mrg", tree);
    Run.of("extract", trees, "-o", trees).assertFails(1, "--overwrite");
    Run.of("cluster", trees, "--min-count", 1, "-o", trees).assertFails(1, "--overwrite");
    assertThat(trees).hasContent(tree);
    Run.of("extract", trees, "-o", trees, "--overwrite").result();
    assertThat(trees).content().contains("spine");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInputThatNowFailsLosesItsStaleResult(int threads) throws IOException {
    write("in/a.conllu", GOLD);
    parse("in", "out").result();
    Files.setLastModifiedTime(folder.resolve("out/a.conllu"), FileTime.fromMillis(0));
    write("in/a.conllu", "1\tbroken\n");
    parse("in", "out", "--threads", threads).assertFails(1, "a.conllu:1");
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  @EnabledOnOs(OS.LINUX)
  void aFullDiskNamesTheOutputAndEndsTheRun(int threads) throws IOException {
    for (String name : List.of("a", "b", "c")) {
      write("in/" + name + ".txt", TEXT);
    }
    Files.createDirectory(folder.resolve("out"));
    Path full = link("out/b.conllu", "/dev/full");
    Run run = parse("in", "out", "--threads", threads);
    run.assertFails(1, full + ": cannot be written: No space left");
    assertThat(run.err()).hasLineCount(1);
    assertThat(folder.resolve("out").toFile().list()).containsOnly("a.conllu", "b.conllu");
  }

  @Test
  void aFileInTheWayOfOneResultFailsThatAlone() throws IOException {
    write("in/a/b/c.txt", TEXT);
    write("in/d.txt", TEXT);
    write("out/a", "in the way");
    parse("in", "out").assertFails(1, "1 of 2 files failed");
    assertThat(folder.resolve("out/d.conllu")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst", "lz4"})
  void whatIsWrittenCompressedIsReadAgain(String ending) throws IOException {
    write("a.txt", TEXT);
    parse("a.txt", "a.conllu").result();
    parse("a.txt", "in/a.conllu." + ending).result();
    assertThat(Files.mismatch(folder.resolve("a.conllu"), folder.resolve("in/a.conllu." + ending)))
        .isZero();
    parse("in", "out", "--retag").result();
    assertThat(folder.resolve("out/a.conllu")).hasSameTextualContentAs(folder.resolve("a.conllu"));
  }
}

package org.spinney.spark;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Lz4Codec;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.corpus.CorpusParser;
import org.spinney.files.Output;
import org.spinney.train.Trainer;
import org.spinney.train.Treebank;

class ParseJobTest extends Jobs {
  @Test
  void aRetriedTaskSkipsTheFilesThatItFinished() throws IOException {
    writeSmallFiles();
    failAfter(2, 1);
    assertThat(submit("in", "--partitions", "1")).as(err).isZero();
    assertThat(BucketFileSystem.RENAMED).hasSize(3).doesNotHaveDuplicates();
    assertEqualsFolderRun();
  }

  @Test
  void anAttemptThatLosesARaceSucceeds() throws IOException {
    writeSmallFiles();
    BucketFileSystem.beforeRename =
        (source, target) -> Files.copy(source.toPath(), target.toPath());
    assertThat(submit("in", "--partitions", "1")).as(err).isZero();
    assertEqualsFolderRun();
  }

  @Test
  void aKilledJobGoesOnWithoutParsingAnyPieceAgain() throws IOException {
    writeSmallFiles();
    write("in/large.txt", repeat(6000, "Owl N hunts at night.\n\n"));
    failAfter(5, Integer.MAX_VALUE);
    assertThat(submit("in", "--partitions", "1")).isEqualTo(1);
    assertThat(err).contains("503 Slow Down");
    BucketFileSystem.beforeRename = (source, target) -> {};
    assertThat(submit("in", "--partitions", "3")).as(err).isZero();
    assertThat(BucketFileSystem.RENAMED).hasSizeGreaterThan(8).doesNotHaveDuplicates();
    assertEqualsFolderRun();
  }

  @Test
  void aChangedInputIsParsedAgainAndOverwriteRedoesAll() throws IOException {
    writeSmallFiles();
    submit("in");
    Files.setLastModifiedTime(folder.resolve("out/b.conllu"), FileTime.fromMillis(0));
    write("in/b.txt", "Foxes sleep.");
    assertThat(submit("in")).isZero();
    assertThat(err).contains("2 of 3 results are newer");
    assertThat(BucketFileSystem.RENAMED).hasSize(4);
    assertEqualsFolderRun();
    submit("in", "--overwrite");
    assertThat(BucketFileSystem.RENAMED).hasSize(7);
  }

  @Test
  void largeFilesAreCutAndComeOutAsFromTheCommandLine() throws IOException {
    write(
        "in/wide.txt", repeat(2000, "Owl N can\u2019t hunt. It sleeps.\r\n\r\n").getBytes(UTF_16));
    write(
        "in/unbroken.txt",
        repeat(5000, "Kingfishers N overwhelmingly outmanoeuvred uncharacteristically.\n"));
    write(
        "in/trees.conllu",
        repeat(
            1500,
            Fixtures.rows("1 Owls", "2 hunt")
                + "# sent_id = sN\n"
                + Fixtures.rows("1 N")
                + "# alone\n\n"));
    write(
        "in/plus.conllup",
        "# global.columns = ID FORM X:Y\n" + repeat(6000, "1\tOwls\tN\n2\thunt\t_\n\n"));
    write("in/penn.mrg", repeat(2000, "(ROOT (S (X (PRP We) (CD N)) (VP (VBP hunt))))\n"));
    assertThat(submit("in", "--partitions", "4")).as(err).isZero();
    assertThat(BucketFileSystem.RENAMED)
        .filteredOn(name -> name.contains("/pieces/"))
        .hasSizeGreaterThan(10);
    assertEqualsFolderRun();
  }

  @Test
  void aFaultDeepInALargeFileHasItsLineAndLeavesNoResult() throws IOException {
    write(
        "in/bad.conllu",
        repeat(4000, Fixtures.rows("1 N")) + "1\tbroken\n\n" + repeat(2000, "1\tworse\n\n"));
    assertThat(submit("in")).isEqualTo(1);
    assertThat(folder.resolve("out/_failed.tsv"))
        .content()
        .contains("bad.conllu:8001: expected 10")
        .hasLineCount(1);
    assertThat(files("out")).isEmpty();
  }

  @Test
  void autoGivesEachFileItsLanguageAlsoWhenItIsCut() throws IOException {
    Path models = folder.resolve("models");
    new Trainer("fast")
        .train(
            Map.of(
                "qaa", Treebank.read(write("qaa.conllu", ToyTreebank.conllu(100, 1, false))),
                "qab", Treebank.read(write("qab.conllu", ToyTreebank.sister(100, 1)))),
            models);
    write("in/small.txt", ToyTreebank.text(ToyTreebank.conllu(5, 2, false)));
    write("in/text.txt", ToyTreebank.text(ToyTreebank.sister(5, 2)).concat("\n\n").repeat(1500));
    write("in/rows.conllu", ToyTreebank.sister(1500, 3));
    assertThat(
            submit("in", "--model", models.toString(), "--language", "auto", "--partitions", "4"))
        .as(err)
        .isZero();
    new CorpusParser("fast")
        .models(models)
        .language("auto")
        .parse(folder.resolve("in"), folder.resolve("local"));
    assertThat(files("out")).hasSize(3).isEqualTo(files("local"));
  }

  @Test
  void aGlobKeepsFolderNamesAndPassesOverHiddenFiles() throws IOException {
    for (String name :
        List.of("x/part-00000", "y/part-00000", "x/_SUCCESS", "_temporary/part-00000")) {
      write("in/" + name, "Owls hunt.");
    }
    assertThat(submit("in/*/*")).as(err).isZero();
    assertThat(files("out")).containsOnlyKeys("x/part-00000.conllu", "y/part-00000.conllu");
    assertThat(submit("in/x", folder + "/in/*.none")).isEqualTo(1);
    assertThat(err).contains("*.none: no such file");
  }

  @Test
  void compressedFilesAreReadAndDamagedOnesFailAlone() throws IOException {
    String large = repeat(4000, "Owl N hunts at night.\n\n");
    write("in/large.txt", large);
    write("packed/large.txt.bz2", bzip2(large));
    for (String name : List.of("small", "misnamed", "block", "gz", "xz", "zst", "lz4")) {
      write("in/" + name + ".txt", "Owls hunt.");
    }
    write("packed/small.txt.bz2", bzip2("Owls hunt."));
    write("packed/misnamed.txt", bzip2("Owls hunt."));
    write("packed/block.txt.lz4", packed("Owls hunt.", new Lz4Codec()));
    for (String ending : List.of("gz", "xz", "zst", "lz4")) {
      try (Output out = new Output(folder.resolve("packed/" + ending + ".txt." + ending))) {
        out.stream().write("Owls hunt.".getBytes(UTF_8));
        out.commit();
      }
    }
    write("packed/cut.txt.bz2", Arrays.copyOf(bzip2(large), 500));
    write("packed/plain.txt.lz4", "zzzzzzzzzzzz is not compressed.");
    assertThat(submit("packed")).isEqualTo(1);
    assertThat(folder.resolve("out/_failed.tsv"))
        .content()
        .hasLineCount(2)
        .contains("cut.txt.bz2: the bzip2 data is damaged", "plain.txt.lz4: cannot be read");
    assertEqualsFolderRun();
  }

  @ParameterizedTest
  @CsvSource({"in,linked", "linked,in", "in/a.conllu,linked", "in/*,linked", "in,in"})
  void noResultReplacesAnInputUnderAnyName(String input, String output) throws IOException {
    String gold = Fixtures.rows("1 Owls 0 gold");
    Path file = write("in/a.conllu", gold);
    Files.createSymbolicLink(folder.resolve("linked"), folder.resolve("in"));
    assertThat(submitTo(folder.resolve(output).toString(), input, "--overwrite")).isEqualTo(1);
    assertThat(err).contains("would be replaced by its own result");
    assertThat(file).hasContent(gold);
  }

  @Test
  void anOutputFolderInsideALinkedInputFolderIsNotRead() throws IOException {
    writeSmallFiles();
    Files.createSymbolicLink(folder.resolve("linked"), folder.resolve("in"));
    for (int job = 0; job < 2; job++) {
      assertThat(submitTo(folder.resolve("in/out").toString(), "linked")).as(err).isZero();
    }
    assertThat(files("in/out")).containsOnlyKeys("a.conllu", "b.conllu", "c.conllu");
  }

  @ParameterizedTest
  @ValueSource(strings = {"in", "in/*", "in/{12:30.txt,*/a.*,edited.conllu}"})
  void localFilesMayHaveColonsAndStaleChecksums(String input) throws IOException {
    write("in/12:30.txt", "Owls hunt.");
    write("in/day:1/a.txt", "Foxes sleep.");
    var edited = new org.apache.hadoop.fs.Path(folder.resolve("in/edited.conllu").toUri());
    try (OutputStream out = edited.getFileSystem(new Configuration()).create(edited)) {
      out.write(Fixtures.rows("1 Owls").getBytes(UTF_8));
    }
    write("in/edited.conllu", Fixtures.rows("1 Bees"));
    assertThat(folder.resolve("in/.edited.conllu.crc")).exists();
    assertThat(submitTo(folder.resolve("out").toString(), input)).as(err).isZero();
    assertEqualsFolderRun();
  }

  @Test
  void anInputThatNowFailsLosesItsStaleResult() throws IOException {
    write("in/a.conllu", Fixtures.rows("1 Owls"));
    assertThat(submit("in")).isZero();
    Files.setLastModifiedTime(folder.resolve("out/a.conllu"), FileTime.fromMillis(0));
    write("in/a.conllu", "1\tbroken\n");
    assertThat(submit("in")).isEqualTo(1);
    assertThat(files("out")).isEmpty();
  }

  @Test
  void aFileThatCannotBeOpenedFailsAlone() throws IOException {
    writeSmallFiles();
    // The largest file is parsed first, and the smallest is gone by its turn.
    Path gone = write("in/gone.txt", "Hi.");
    BucketFileSystem.beforeRename = (source, target) -> Files.deleteIfExists(gone);
    assertThat(submit("in", "--partitions", "1")).isEqualTo(1);
    assertThat(folder.resolve("out/_failed.tsv"))
        .content()
        .contains("gone.txt: cannot be read")
        .hasLineCount(1);
    assertEqualsFolderRun();
  }

  @Test
  void aTableNumbersSentencesAcrossPiecesAndIsFinishedByASecondJob() throws IOException {
    write("in/large.conllu", repeat(5000, Fixtures.rows("1 N")));
    write("in/mended.conllu", "1\tbroken\n");
    assertThat(submit("in", "--to", "parquet")).as(err).isEqualTo(1);
    write("in/mended.conllu", Fixtures.rows("1 0"));
    assertThat(submit("in", "--to", "parquet")).as(err).isZero();
    assertThat(BucketFileSystem.RENAMED)
        .filteredOn(name -> name.contains("/pieces/"))
        .hasSizeGreaterThan(2)
        .doesNotHaveDuplicates();
    try (SparkSession spark =
        SparkSession.builder()
            .config("spark.serializer", JavaSerializer.class.getName())
            .getOrCreate()) {
      var words = spark.read().parquet(folder.resolve("out").toString());
      assertThat(words.count()).isEqualTo(5001);
      assertThat(words.filter("sentence = cast(form as long) + 1").count()).isEqualTo(5001);
    }
    assertThat(submit("in", "--to", "parquet")).isEqualTo(1);
    assertThat(err).contains("holds no unfinished job");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskNamesAResultAndEndsTheJob() throws IOException {
    writeSmallFiles();
    BucketFileSystem.full = true;
    assertThat(submit("in", "--partitions", "1")).isEqualTo(1);
    assertThat(err)
        .containsPattern("spinney: .*/out/[abc].conllu: cannot be written: No space left");
  }
}

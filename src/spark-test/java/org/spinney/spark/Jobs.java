package org.spinney.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.BZip2Codec;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.corpus.CorpusParser;
import org.spinney.files.InputFiles;
import org.spinney.store.Provenance;

/** Runs the job on a file system that behaves as a bucket does. */
abstract class Jobs {
  @TempDir Path folder;
  String err;

  @BeforeAll
  static void configureSpark() {
    Map.of(
            "master",
            "local[2,2]",
            "ui.enabled",
            "false",
            "driver.host",
            "127.0.0.1",
            "driver.bindAddress",
            "127.0.0.1",
            "serializer",
            "org.apache.spark.serializer.KryoSerializer",
            "hadoop.fs.bucket.impl",
            BucketFileSystem.class.getName())
        .forEach((name, value) -> System.setProperty("spark." + name, value));
  }

  @BeforeEach
  void mendTheBucket() {
    BucketFileSystem.RENAMED.clear();
    BucketFileSystem.full = false;
    BucketFileSystem.beforeRename = (source, target) -> {};
  }

  Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  static String repeat(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("N", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  static byte[] bzip2(String text) throws IOException {
    return packed(text, new BZip2Codec());
  }

  static <C extends CompressionCodec & Configurable> byte[] packed(String text, C codec)
      throws IOException {
    codec.setConf(new Configuration());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = codec.createOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  int submit(String input, String... more) {
    return submitTo("bucket://" + folder.resolve("out"), input, more);
  }

  int submitTo(String output, String input, String... more) {
    PrintStream original = System.err;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setErr(new PrintStream(captured, true, UTF_8));
    try {
      return ParseJob.execute(
          Stream.concat(
                  Stream.of(folder.resolve(input).toString(), "-o", output, "--pipeline", "fast"),
                  Stream.of(more))
              .toArray(String[]::new));
    } finally {
      System.setErr(original);
      err = captured.toString(UTF_8);
    }
  }

  Map<String, String> files(String name) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path file : InputFiles.under(folder.resolve(name))) {
      files.put(
          folder.resolve(name).relativize(file).toString(),
          Provenance.digest(Stream.of(Files.readString(file))));
    }
    files.remove("_failed.tsv");
    return files;
  }

  void assertEqualsFolderRun() throws IOException {
    new CorpusParser("fast")
        .parse(folder.resolve("in"), Files.createDirectories(folder.resolve("wanted")));
    assertThat(files("out")).isNotEmpty().isEqualTo(files("wanted"));
  }

  void writeSmallFiles() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      write("in/" + name + ".txt", "Owl " + name + " hunts.");
    }
  }

  static void failAfter(int renames, int times) {
    AtomicInteger failures = new AtomicInteger();
    BucketFileSystem.beforeRename =
        (source, target) -> {
          if (BucketFileSystem.RENAMED.size() == renames && failures.incrementAndGet() <= times) {
            throw new IOException("503 Slow Down");
          }
        };
  }
}

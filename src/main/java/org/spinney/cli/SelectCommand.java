package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.corpus.CorpusJob;
import org.spinney.corpus.PipelineChoice;
import org.spinney.corpus.Reading;
import org.spinney.files.Output;
import org.spinney.format.Format;
import org.spinney.options.UsageException;
import org.spinney.review.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney select}. */
@Command(
    name = "select",
    description =
        "Choose the sentences that are most worth annotating, and write them parsed, as CoNLL-U.",
    sortOptions = false)
final class SelectCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "POOL",
      arity = "1..*",
      description = "Files or folders of anything that 'spinney parse' reads.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--count",
      required = true,
      paramLabel = "N",
      description = "The number of sentences to choose.")
  private int count;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE.xml",
      description =
          "The pipeline that is to learn from them. Default: the first that there are models for.")
  private @Nullable String pipeline;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "Models from 'spinney train'. Default: the included ones.")
  private @Nullable Path models;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The pool's language. Default: English.")
  private @Nullable String language;

  @Option(
      names = "--without",
      paramLabel = "FILE",
      description = "A CoNLL file whose sentences are annotated already, and are not chosen again.")
  private List<Path> without = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "The pool's format, as for 'spinney parse'. Default: by the file's ending and content.")
  private @Nullable Format from;

  @Mixin private FieldOptions fields;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. Default: standard output.")
  private @Nullable Path output;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The pool's encoding. Default: detected.")
  private @Nullable Charset encoding;

  @Option(names = "--threads", paramLabel = "N", description = "Threads to work in. Default: 1.")
  private int threads = 1;

  private final Console console;

  SelectCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    requireSense();
    Path folder = Files.createTempDirectory("spinney-pool");
    try (Output out = new Output(output, console.out())) {
      Path parsed = folder.resolve("pool.conllu");
      int status = parse(parsed);
      if (status == 0) {
        write(Selection.among(parsed), out);
      }
      return status;
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private void requireSense() throws IOException {
    if (count < 1) {
      throw new UsageException("--count must be at least 1, not " + count);
    }
    for (Path input : Stream.concat(paths.stream(), without.stream()).toList()) {
      if (output != null && Files.exists(output) && Files.isSameFile(output, input)) {
        throw new UsageException("the output would replace the input " + input);
      }
    }
  }

  private int parse(Path parsed) throws Exception {
    CorpusJob job =
        new CorpusJob(
            paths,
            parsed.toString(),
            new Reading(from, encoding, fields.value(), true),
            Format.CONLLU,
            null,
            true,
            false,
            threads,
            false);
    PipelineChoice choice =
        new PipelineChoice(pipeline, models, language, false, null, false, false, List.of());
    return console.run(surroundings -> choice.run(job, surroundings));
  }

  private void write(Selection pool, Output out) throws IOException {
    Selection left = pool;
    for (Path annotated : without) {
      left = left.without(annotated);
    }
    if (left.size() < count) {
      console
          .err()
          .println("spinney: the pool has only " + left.size() + " sentences to choose from");
    }
    Writer text = new OutputStreamWriter(out.stream(), UTF_8);
    left.write(count, text);
    text.flush();
    out.commit();
  }
}

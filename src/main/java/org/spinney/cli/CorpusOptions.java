package org.spinney.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.corpus.CorpusJob;
import org.spinney.corpus.Reading;
import org.spinney.files.Input;
import org.spinney.format.Format;
import org.spinney.format.records.FieldNames;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to read and where to write. */
final class CorpusOptions {
  @Parameters(
      paramLabel = "INPUT",
      description = "Files or folders, compressed or not. Default: standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--to",
      converter = WrittenFormat.class,
      paramLabel = "FORMAT",
      description =
          "conllu, conllup, conllx, ptb, spinal, xmi, html, jsonl or vertical. Default: by the ending of -o, else what fits the pipeline.")
  private @Nullable Format to;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "A file, or a folder for one file an input. Default: standard output.")
  private @Nullable String output;

  @Option(
      names = "--k",
      paramLabel = "N",
      description = "Write up to N trees for each sentence, best first.")
  private @Nullable Integer k;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding. Default: detected.")
  private @Nullable Charset encoding;

  @Option(names = "--threads", paramLabel = "N", description = "Threads to work in. Default: 1.")
  private int threads = 1;

  @Option(
      names = "--overwrite",
      description =
          "Let the output replace an input. In a folder, also redo the results that are up to date.")
  private boolean overwrite;

  /** Takes the name of a format that is written. */
  static final class WrittenFormat implements CommandLine.ITypeConverter<Format> {
    @Override
    public Format convert(String word) {
      return Main.converting(() -> Format.parseWritten("--to", word));
    }
  }

  List<Input> inputs(Console console) throws IOException {
    return Input.of(paths, console.in());
  }

  @Nullable String output() {
    return output;
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  /** Returns the job that these options describe, with those that only some commands have. */
  CorpusJob job(
      @Nullable Format from,
      FieldNames fields,
      boolean documentIds,
      boolean confidence,
      boolean offsets) {
    return new CorpusJob(
        paths,
        output,
        new Reading(from, encoding, fields, documentIds),
        to,
        k,
        confidence,
        offsets,
        threads,
        overwrite);
  }
}

package org.spinney.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Choices;
import org.spinney.format.FormatException;
import org.spinney.learn.Progress;
import org.spinney.syntax.KBest;
import org.spinney.uima.MstParser;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.Documents;
import org.spinney.uima.io.Format;
import org.spinney.uima.io.ReadOptions;
import org.spinney.uima.io.SentenceFormatter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to read and where to write, and the run of a pipeline between them. */
final class CorpusJob {
  private static final int MAX_THREADS = 256;

  @Parameters(
      paramLabel = "INPUT",
      description = "Files or folders, gzipped or not. Default: standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "conllu, conllx, ptb or xmi. Default: by the ending of -o, else what fits the pipeline.")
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

  private final Deque<Destination> open = new ArrayDeque<>();

  /** Returns the number of ranked trees to write, or 0 for the chosen tree alone. */
  int trees() {
    if (k != null && (k < 1 || k > KBest.MAX_K)) {
      throw new UsageException("--k must be from 1 to " + KBest.MAX_K + ", not " + k);
    }
    return k == null ? 0 : k;
  }

  List<Input> inputs() throws IOException {
    return Input.of(paths);
  }

  @Nullable String output() {
    return output;
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  /**
   * Runs a pipeline over the inputs.
   *
   * @param from the inputs' format, or null to go by their endings
   * @param usual the output's format if nothing says otherwise
   */
  void run(
      Pipeline pipeline, @Nullable Format from, Format usual, boolean confidence, Console console)
      throws Exception {
    Format format = outputFormat(usual, confidence);
    checkThreads(pipeline);
    Map<Optional<Path>, List<Input>> plan = plan(inputs(), format);
    ReadOptions reading =
        new ReadOptions(from, encoding, readsArcs(pipeline), format == Format.XMI);
    SentenceFormatter formatter = SentenceFormatter.of(format, trees(), confidence);
    try (Runner runner = new Runner(pipeline, threads);
        ProgressDisplay progress = new ProgressDisplay(console)) {
      if (output != null) {
        progress.start("parsing", -1);
      }
      for (Map.Entry<Optional<Path>, List<Input>> job : plan.entrySet()) {
        open.add(new Destination(job.getKey().orElse(null), console, format, formatter));
        submit(job.getValue(), reading, runner, progress, console);
        runner.then(this::commitOldest);
      }
      runner.finish();
    } finally {
      for (Destination unfinished : open) {
        unfinished.close();
      }
    }
  }

  private void submit(
      List<Input> inputs, ReadOptions reading, Runner runner, Progress progress, Console console)
      throws Exception {
    Destination destination = open.getLast();
    for (Input input : inputs) {
      if (inputs.size() > 1) {
        runner.then(() -> destination.startDocument(input.name()));
      }
      try (InputStream stream = input.open(console);
          Documents documents = Documents.open(stream, input.name(), reading)) {
        for (Document document = documents.next(); document != null; document = documents.next()) {
          runner.submit(document, destination::render);
          progress.step();
        }
      }
    }
  }

  private void commitOldest() throws IOException {
    open.element().commit();
    open.remove();
  }

  private Format outputFormat(Format usual, boolean confidence) {
    Format format =
        to != null
            ? to
            : Objects.requireNonNullElse(output == null ? null : Format.ofFile(output), usual);
    if (format == Format.TEXT || format == Format.NBEST) {
      throw new UsageException(
          "--to must be one of conllu, conllx, ptb, xmi, not '" + Choices.name(format) + "'");
    }
    if (confidence && format != Format.CONLLU && format != Format.XMI) {
      throw new UsageException("--confidence needs --to conllu or xmi");
    }
    return format;
  }

  private void checkThreads(Pipeline pipeline) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new UsageException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    if (threads > 1 && !pipeline.isParallel()) {
      throw new UsageException(
          "--threads must be 1, since an engine of the pipeline does not allow multiple deployment");
    }
  }

  /** Arcs that only Spinney's engines would see, and that a parser would discard, are not read. */
  private static boolean readsArcs(Pipeline pipeline) {
    List<Component> parsers = pipeline.having(MstParser.PARAM_KEEP_ARCS);
    return parsers.isEmpty()
        || !pipeline.components().stream().allMatch(Component::isOurs)
        || Objects.equals(parsers.get(0).get(MstParser.PARAM_KEEP_ARCS), true);
  }

  /** Returns the inputs for each output file, where no file is standard output. */
  private Map<Optional<Path>, List<Input>> plan(List<Input> inputs, Format format)
      throws FormatException {
    Path target = output == null ? null : Path.of(output);
    if (target == null || !isFolder(target)) {
      if (format == Format.XMI && inputs.size() > 1) {
        throw new UsageException(
            "an XMI file holds one document, so several inputs need -o FOLDER/");
      }
      return Map.of(Optional.ofNullable(target), inputs);
    }
    Map<Optional<Path>, List<Input>> plan = new LinkedHashMap<>();
    for (Input input : inputs) {
      Path result = input.resultIn(target, format);
      List<Input> other = plan.put(Optional.of(result), List.of(input));
      if (other != null) {
        throw new FormatException(
            result.toString(),
            "would be the result of both " + other.get(0).name() + " and " + input.name());
      }
    }
    return plan;
  }

  private boolean isFolder(Path target) {
    String name = String.valueOf(output);
    boolean mirrorsFolder =
        !Files.exists(target)
            && Format.ofFile(name) == null
            && paths.stream().anyMatch(Files::isDirectory);
    return Files.isDirectory(target)
        || name.endsWith("/")
        || name.endsWith(File.separator)
        || mirrorsFolder;
  }
}

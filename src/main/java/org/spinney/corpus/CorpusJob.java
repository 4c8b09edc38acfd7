package org.spinney.corpus;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Input;
import org.spinney.files.Output;
import org.spinney.files.ResultLog;
import org.spinney.files.SingleOutput;
import org.spinney.format.Format;
import org.spinney.options.Choices;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Component;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Pipelines;
import org.spinney.syntax.KBest;
import org.spinney.uima.MstParser;
import org.spinney.uima.io.DocumentWriter;
import org.spinney.uima.io.LanguageChoice;
import org.spinney.uima.io.ReadOptions;
import org.spinney.uima.io.TypeSystemFiles;
import org.spinney.uima.io.WriteOptions;

/**
 * What to read and where to write, and the run of a pipeline between them.
 *
 * @param paths files and folders; none, or "-", is standard input
 * @param output a file, a folder, or null for standard output
 * @param to the output's format, or null to go by its ending
 * @param k how many ranked trees to write, or null for the chosen one alone
 * @param offsets whether tokens of text get their offsets and spaces in MISC
 * @param overwrite whether the output may replace an input, and results in a folder are redone even
 *     if they are up to date
 */
public record CorpusJob(
    List<Path> paths,
    @Nullable String output,
    Reading reading,
    @Nullable Format to,
    @Nullable Integer k,
    boolean confidence,
    boolean offsets,
    int threads,
    boolean overwrite) {
  /** The trees of each sentence that a page shows, unless {@code k} says otherwise. */
  private static final int PAGE_TREES = 10;

  /** Tells whether the output is a page, which shows lists and confidences unasked. */
  boolean isPage() {
    return outputFormat(Format.CONLLU) == Format.HTML;
  }

  /** Returns the number of ranked trees to write, or 0 for the chosen tree alone. */
  int trees() {
    if (k != null && (k < 1 || k > KBest.MAX_K)) {
      throw new UsageException("--k must be from 1 to " + KBest.MAX_K + ", not " + k);
    }
    return k != null ? k : isPage() ? PAGE_TREES : 0;
  }

  /**
   * Runs a pipeline over the inputs. A record that fails does not stop the others, and nor does an
   * input in a run into a folder. The message of each is returned.
   *
   * @param defaultFormat the output's format if nothing says otherwise
   */
  public List<String> run(
      Pipelines pipelines, Format defaultFormat, LanguageChoice language, Surroundings surroundings)
      throws Exception {
    Format format = outputFormat(defaultFormat);
    requireRoom(format);
    if (output != null && OutputFolder.isFolder(output, paths)) {
      OutputFolder folder = new OutputFolder(Path.of(output), format, paths, overwrite);
      Map<Path, Input> results = folder.remaining(surroundings);
      try (CorpusRun run = start(pipelines, format, language, surroundings)) {
        return run.toEach(results, folder);
      }
    }
    Path file = output == null ? null : Path.of(output);
    if (output != null && to == null) {
      format.warnOfEnding(output);
    }
    List<Input> inputs =
        new SingleOutput(file, surroundings.out(), overwrite)
            .readable(Input.of(paths, surroundings.in()));
    if (format == Format.XMI && inputs.size() > 1) {
      throw new UsageException("an XMI file holds one document, so several inputs need -o FOLDER/");
    }
    List<String> failures;
    try (CorpusRun run = start(pipelines, format, language, surroundings)) {
      failures = run.toOne(inputs, file);
    }
    if (file != null) {
      ResultLog.addIfAmong(paths, file);
    }
    return failures;
  }

  private CorpusRun start(
      Pipelines pipelines, Format format, LanguageChoice language, Surroundings surroundings)
      throws UIMAException {
    ReadOptions options = readOptions(pipelines.usual(), format, language);
    WriteOptions writing = new WriteOptions(format, trees(), confidence);
    TypeSystemFiles typeSystems = new TypeSystemFiles();
    return new CorpusRun(
        Runner.of(pipelines, threads),
        options,
        (file, input) ->
            new Destination(
                new DocumentWriter(
                    () -> new Output(file, surroundings.out()),
                    input == null ? writing : writing.ofInput(input),
                    typeSystems)),
        surroundings);
  }

  ReadOptions readOptions(Pipeline pipeline, Format format, LanguageChoice language) {
    return new ReadOptions(
        reading.format(),
        reading.encoding(),
        reading.fields(),
        language,
        ReadOptions.Flag.where(
            Map.of(
                ReadOptions.Flag.ARCS,
                readsArcs(pipeline),
                ReadOptions.Flag.WHOLE,
                format == Format.XMI,
                ReadOptions.Flag.OFFSETS,
                offsets,
                ReadOptions.Flag.DOCUMENT_IDS,
                reading.documentIds() || format.needsDocumentIds())));
  }

  /** Fails unless a format has a place for all that was asked for. */
  void requireRoom(Format format) {
    Set<Format> withOffsets = EnumSet.of(Format.CONLLU, Format.CONLLUP, Format.JSONL, Format.XMI);
    if (confidence && !withOffsets.contains(format) && format != Format.HTML) {
      throw new UsageException("--confidence needs --to conllu, jsonl, xmi or html");
    } else if (offsets && !withOffsets.contains(format)) {
      throw new UsageException("--offsets needs --to conllu");
    } else if (k != null && format == Format.VERTICAL) {
      throw new UsageException(
          "vertical text has one tree for each sentence, so --k needs another format");
    }
  }

  /** Fails unless the output has a place for enhanced graphs. */
  void requireRoomForGraphs() {
    if (!EnumSet.of(Format.CONLLU, Format.CONLLUP, Format.JSONL, Format.XMI, Format.HTML)
        .contains(outputFormat(Format.CONLLU))) {
      throw new UsageException("--enhanced needs --to conllu, jsonl, xmi or html");
    }
  }

  Format outputFormat(Format defaultFormat) {
    Format format =
        to != null
            ? to
            : Objects.requireNonNullElse(
                output == null ? null : Format.ofOutput(output), defaultFormat);
    return UsageException.check(() -> Format.parseWritten("--to", Choices.name(format)));
  }

  /** Arcs that only Spinney's engines would see, and that a parser would discard, are not read. */
  private static boolean readsArcs(Pipeline pipeline) {
    List<Component> parsers =
        pipeline.components().stream().filter(Component::isDependencyParser).toList();
    return parsers.isEmpty()
        || !pipeline.components().stream().allMatch(Component::isOurs)
        || parsers.get(0).isSet(MstParser.PARAM_KEEP_ARCS);
  }
}

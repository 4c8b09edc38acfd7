package org.spinney.corpus;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * @param from the inputs' format, or null to go by their endings and content
 * @param to the output's format, or null to go by its ending
 * @param k how many ranked trees to write, or null for the chosen one alone
 * @param offsets whether tokens of text get their offsets and spaces in MISC
 * @param encoding null to detect it
 * @param overwrite whether the output may replace an input, and results in a folder are redone even
 *     if they are up to date
 */
public record CorpusJob(
    List<Path> paths,
    @Nullable String output,
    @Nullable Format from,
    @Nullable Format to,
    @Nullable Integer k,
    boolean confidence,
    boolean offsets,
    @Nullable Charset encoding,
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
   * Runs a pipeline over the inputs. In a run into a folder, an input that fails does not stop the
   * others; the message of each is returned.
   *
   * @param defaultFormat the output's format if nothing says otherwise
   */
  public List<String> run(
      Pipeline pipeline, Format defaultFormat, LanguageChoice language, Surroundings surroundings)
      throws Exception {
    Format format = outputFormat(defaultFormat);
    requireRoom(format);
    if (output != null && OutputFolder.isFolder(output, paths)) {
      OutputFolder folder = new OutputFolder(Path.of(output), format, paths, overwrite);
      Map<Path, Input> results = folder.remaining(surroundings);
      try (CorpusRun run = start(pipeline, format, language, surroundings)) {
        return run.toEach(results, folder);
      }
    }
    Path file = output == null ? null : Path.of(output);
    List<Input> inputs =
        new SingleOutput(file, surroundings.out(), overwrite)
            .readable(Input.of(paths, surroundings.in()));
    if (format == Format.XMI && inputs.size() > 1) {
      throw new UsageException("an XMI file holds one document, so several inputs need -o FOLDER/");
    }
    try (CorpusRun run = start(pipeline, format, language, surroundings)) {
      run.toOne(inputs, file);
    }
    if (file != null) {
      ResultLog.addIfAmong(paths, file);
    }
    return List.of();
  }

  private CorpusRun start(
      Pipeline pipeline, Format format, LanguageChoice language, Surroundings surroundings)
      throws UIMAException {
    ReadOptions reading =
        new ReadOptions(
            from, encoding, readsArcs(pipeline), format == Format.XMI, offsets, language);
    WriteOptions writing = new WriteOptions(format, trees(), confidence);
    TypeSystemFiles typeSystems = new TypeSystemFiles();
    return new CorpusRun(
        Runner.of(pipeline, threads),
        reading,
        file ->
            new Destination(
                new DocumentWriter(
                    () -> new Output(file, surroundings.out()), writing, typeSystems)),
        surroundings);
  }

  /** Fails unless a format has a place for all that was asked for. */
  private void requireRoom(Format format) {
    boolean hasMisc = format == Format.CONLLU || format == Format.CONLLUP;
    if (confidence && !hasMisc && format != Format.XMI && format != Format.HTML) {
      throw new UsageException("--confidence needs --to conllu, xmi or html");
    } else if (offsets && !hasMisc && format != Format.XMI) {
      throw new UsageException("--offsets needs --to conllu");
    }
  }

  private Format outputFormat(Format defaultFormat) {
    Format format =
        to != null
            ? to
            : Objects.requireNonNullElse(
                output == null ? null : Format.ofOutput(output), defaultFormat);
    if (!format.isWritten()) {
      throw new UsageException(
          "--to must be one of conllu, conllup, conllx, ptb, spinal, xmi, html, not '"
              + Choices.name(format)
              + "'");
    }
    return format;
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

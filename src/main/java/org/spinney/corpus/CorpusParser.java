package org.spinney.corpus;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.format.records.FieldNames;
import org.spinney.learn.Progress;
import org.spinney.options.Choices;
import org.spinney.options.UsageException;
import org.spinney.pipeline.ClassPath;
import org.spinney.pipeline.Failures;

/**
 * Parses files, as {@code spinney parse} does. Its setters return it, and it is for one thread at a
 * time.
 */
public final class CorpusParser {
  private final @Nullable String pipeline;
  private final List<String> settings = new ArrayList<>();
  private @Nullable Path models;
  private final List<String> classPath = new ArrayList<>();
  private @Nullable String language;
  private @Nullable Format from;
  private @Nullable Format to;
  private @Nullable Charset encoding;
  private @Nullable String foreignTags;
  private FieldNames fields = FieldNames.DEFAULT;
  private boolean documentIds;
  private boolean retag;
  private boolean keepArcs;
  private boolean enhanced;
  private boolean overwrite;
  private @Nullable Integer k;
  private boolean confidence;
  private boolean offsets;
  private int threads = 1;
  private Progress progress = Progress.SILENT;

  /**
   * Takes the pipeline {@code accurate}, or the first that a folder of {@link #models} has all it
   * needs for.
   */
  public CorpusParser() {
    pipeline = null;
  }

  /** Takes an included pipeline by its name, or an engine descriptor by its path. */
  public CorpusParser(String pipeline) {
    this.pipeline = pipeline;
  }

  /** Sets a folder of trained models, to use instead of the included English ones. */
  public CorpusParser models(Path folder) {
    models = folder;
    return this;
  }

  /**
   * Sets the language of the inputs, such as {@code de}; or {@code auto}, to have that of each file
   * identified.
   */
  public CorpusParser language(String code) {
    language = code;
    return this;
  }

  /** Sets an engine's parameter, as in {@code PosTagger.retag=true}. */
  public CorpusParser set(String setting) {
    settings.add(setting);
    return this;
  }

  /** Adds jars and folders of other people's components, joined as for {@code java -cp}. */
  public CorpusParser classpath(String entries) {
    classPath.add(entries);
    return this;
  }

  /**
   * Sets the format of the inputs, such as {@code lines}. Otherwise each file's ending and content
   * decide.
   */
  public CorpusParser from(String format) {
    from = Choices.parse(Format.class, "the format", format);
    return this;
  }

  /**
   * Sets the format of the output, such as {@code xmi}. Otherwise its ending decides, and failing
   * that the pipeline.
   */
  public CorpusParser to(String format) {
    to = Format.parseWritten("the format", format);
    return this;
  }

  /** Sets the encoding of the inputs. Otherwise it is detected. */
  public CorpusParser encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  /**
   * Sets the field or column that holds a record's text. Otherwise it is {@code text}, in any
   * letter case.
   */
  public CorpusParser textField(String name) {
    fields = new FieldNames(name, fields.id());
    return this;
  }

  /**
   * Sets the field, column or attribute that holds a record's ID. Otherwise it is {@code id}, in
   * any letter case.
   */
  public CorpusParser idField(String name) {
    fields = new FieldNames(fields.text(), name);
    return this;
  }

  /**
   * Sets whether a plain file gets a document ID, and sentence IDs that are unique in the corpus,
   * as a record does.
   */
  public CorpusParser documentIds(boolean wanted) {
    documentIds = wanted;
    return this;
  }

  /** Sets whether all tags and lemmas are predicted, even those that the input has. */
  public CorpusParser retag(boolean wanted) {
    retag = wanted;
    return this;
  }

  /**
   * Says which of the input's tags are of another scheme than the model's, as in {@code
   * upos+features}.
   */
  public CorpusParser foreignTags(String columns) {
    foreignTags = columns;
    return this;
  }

  /** Sets whether every tree must contain the arcs that the input has. */
  public CorpusParser keepArcs(boolean wanted) {
    keepArcs = wanted;
    return this;
  }

  /**
   * Sets whether each tree gets its enhanced graph, which the models of the language must have
   * learned.
   */
  public CorpusParser enhanced(boolean wanted) {
    enhanced = wanted;
    return this;
  }

  /**
   * Sets whether the output may replace an input, and whether a folder's results are redone even if
   * they are up to date.
   */
  public CorpusParser overwrite(boolean allowed) {
    overwrite = allowed;
    return this;
  }

  /** Asks for up to so many trees of each sentence, with their ranks and scores. */
  public CorpusParser k(int trees) {
    k = trees;
    return this;
  }

  /** Sets whether the probability of each word's head is written. */
  public CorpusParser confidence(boolean wanted) {
    confidence = wanted;
    return this;
  }

  /** Sets whether each token of a text gets its offsets, and the space after it, in MISC. */
  public CorpusParser offsets(boolean wanted) {
    offsets = wanted;
    return this;
  }

  /** Sets the number of threads, which changes neither the output nor its order. */
  public CorpusParser threads(int count) {
    threads = UsageException.requireThreads(count);
    return this;
  }

  /** Sets who hears of each finished document, and of each file that fails. */
  public CorpusParser progress(Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Parses a file or a folder, into a file or a folder.
   *
   * @return the message of each record that failed, and of each file that failed in a run into a
   *     folder. The others go on
   * @throws IllegalArgumentException if the pipeline or a setting is unknown or makes no sense
   */
  public List<String> parse(Path input, Path output) throws IOException {
    return parse(List.of(input), output);
  }

  /** Does the same for several files and folders. */
  public List<String> parse(List<Path> inputs, Path output) throws IOException {
    return run(choice(), job(named(inputs), output.toString()), System.in, System.out);
  }

  /**
   * Parses files and folders into a folder, which is created if need be and gets one result for
   * each file.
   */
  public List<String> parseInto(List<Path> inputs, Path folder) throws IOException {
    return run(choice(), job(named(inputs), folder + File.separator), System.in, System.out);
  }

  /**
   * Parses a stream into another. It closes the input, and flushes the output whenever the input
   * pauses.
   *
   * @throws IOException also if any record failed, once all the others have been written
   */
  public void parse(InputStream input, OutputStream output) throws IOException {
    List<String> failures = run(choice(), job(List.of(), null), input, output);
    if (!failures.isEmpty()) {
      throw new IOException(
          failures.get(0)
              + (failures.size() > 1
                  ? ", and " + (failures.size() - 1) + " more records failed"
                  : ""));
    }
  }

  /** To a job, no paths would mean standard input. */
  private static List<Path> named(List<Path> inputs) {
    if (inputs.isEmpty()) {
      throw new UsageException("there are no inputs");
    }
    return inputs;
  }

  /**
   * Tags and parses a treebank's words anew, into its own format, whatever is set for other files.
   */
  void reparse(Path treebank, Path output) throws IOException {
    run(
        new PipelineChoice(pipeline, models, language, true, null, false, enhanced, settings),
        new CorpusJob(
            List.of(treebank),
            output.toString(),
            Reading.DETECTED,
            null,
            k,
            confidence,
            offsets,
            threads,
            false),
        System.in,
        System.out);
  }

  private PipelineChoice choice() {
    return new PipelineChoice(
        pipeline, models, language, retag, foreignTags, keepArcs, enhanced, settings);
  }

  private CorpusJob job(List<Path> inputs, @Nullable String output) {
    return new CorpusJob(
        inputs,
        output,
        new Reading(from, encoding, fields, documentIds),
        to,
        k,
        confidence,
        offsets,
        threads,
        overwrite);
  }

  private List<String> run(PipelineChoice choice, CorpusJob job, InputStream in, OutputStream out)
      throws IOException {
    Surroundings surroundings = new Surroundings(in, out, progress, progress::report);
    return Failures.unwrapping(
        () -> new ClassPath(classPath).during(() -> choice.run(job, surroundings)));
  }
}

package org.spinney.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Definition;
import org.spinney.format.Format;
import org.spinney.format.records.FieldNames;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Failures;
import org.spinney.pipeline.ModelChoice;
import org.spinney.store.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Parses a corpus of files on Spark. The exit status is as for the command line. */
@Command(
    name = "spark-submit spinney-spark.jar",
    description = "Parse a corpus on Apache Spark.",
    mixinStandardHelpOptions = true,
    sortOptions = false)
public final class ParseJob implements Callable<Integer> {

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Files, folders or globs on any Hadoop file system, plain or compressed.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The output folder. A job that was killed goes on in it.")
  private String output;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE.xml",
      description =
          "An included pipeline, or a descriptor on the driver. Default: accurate, or with --language the first that it has models for.")
  private @Nullable String pipeline;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description =
          "Models from 'spinney train', at a path or classpath: URL that every executor can read.")
  private @Nullable String models;

  @Option(
      names = "--language",
      paramLabel = "CODE|auto",
      description =
          "The language of the input, such as de; or auto, to identify that of each file. Default: English.")
  private @Nullable String language;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "A format, as for 'spinney parse'. Default: by each file's ending and content.")
  private @Nullable Format from;

  @Option(
      names = "--text-field",
      paramLabel = "NAME",
      description = "The field or column that holds a record's text. Default: text.")
  private @Nullable String textField;

  @Option(
      names = "--id-field",
      paramLabel = "NAME",
      description = "The field, column or attribute that holds a record's ID. Default: id.")
  private @Nullable String idField;

  @Option(
      names = "--document-ids",
      description =
          "Give each plain file a document ID, and sentence IDs that are unique in the corpus.")
  private boolean documentIds;

  @Option(names = "--enhanced", description = "Add the enhanced dependencies, in DEPS.")
  private boolean enhanced;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "conllu, a file for each input; or parquet, a row for each word. Default: conllu.")
  private Target to = Target.CONLLU;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "The number of tasks. Default: three for each core.")
  private @Nullable Integer partitions;

  @Option(
      names = "--set",
      paramLabel = "Component.parameter=VALUE",
      description = "Set a parameter of an engine.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--overwrite", description = "Redo the results that an earlier job left.")
  private boolean overwrite;

  private enum Target {
    CONLLU,
    PARQUET
  }

  private ParseJob() {}

  /** Runs the job. */
  public static void main(String[] args) {
    int status = execute(args);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int execute(String... args) {
    return new CommandLine(new ParseJob())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, unused) -> {
              Throwable cause = Failures.cause(failure);
              command.getErr().println("spinney: " + Failures.describe(cause));
              return cause instanceof UsageException ? 2 : 1;
            })
        .execute(args);
  }

  @Override
  public Integer call() throws IOException {
    if (partitions != null && partitions < 1) {
      throw new UsageException("--partitions must be at least 1");
    }
    AnalysisEngineDescription description = description();
    // Spark's version of Kryo, which many clusters choose, cannot write records.
    SparkSession spark =
        SparkSession.builder()
            .appName(
                "Spinney "
                    + (description == null
                        ? Definition.DEFAULT
                        : description.getMetaData().getName()))
            .config("spark.serializer", JavaSerializer.class.getName())
            .getOrCreate();
    try {
      return run(spark, description);
    } finally {
      spark.stop();
    }
  }

  /**
   * The driver need not have the models, so it looks at them only to choose a pipeline for a
   * language. With no choice made at all, it returns null.
   */
  private @Nullable AnalysisEngineDescription description() throws IOException {
    if (pipeline == null && language == null && settings.isEmpty()) {
      return null;
    }
    String name = pipeline == null && language == null ? Definition.DEFAULT : pipeline;
    return new ModelChoice(new Catalogue(models), language, enhanced)
        .loadAll(name, !settings.isEmpty(), loaded -> loaded.apply(settings))
        .usual()
        .description();
  }

  private int run(SparkSession spark, @Nullable AnalysisEngineDescription description)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Storage storage = new Storage(new SerializableConfiguration(context.hadoopConfiguration()));
    Path target = Storage.parse(output);
    Workspace workspace =
        new Workspace(storage.of(target).makeQualified(target).toUri(), to == Target.PARQUET);
    List<CorpusFile> corpus = Corpus.list(inputs, storage, workspace);
    int tasks = partitions == null ? 3 * context.defaultParallelism() : partitions;
    workspace.open(storage, overwrite);
    Reading reading =
        new Reading(from, language, models, new FieldNames(textField, idField), documentIds);
    List<ParsedFile> parsed =
        parse(
            context,
            corpus,
            tasks,
            new PartitionParser(description, enhanced, reading, storage, workspace));
    if (workspace.table()) {
      WordTable.write(
          spark,
          parsed.stream().filter(file -> file.failure().isEmpty()).toList(),
          reading.namesDocuments(corpus),
          tasks,
          storage,
          workspace);
    } else {
      parsed = join(context, parsed, storage, workspace);
    }
    return finish(parsed, storage, workspace);
  }

  /** Lists what has failed, and returns the exit status. */
  private static int finish(List<ParsedFile> parsed, Storage storage, Workspace workspace)
      throws IOException {
    List<Failure> files = parsed.stream().flatMap(file -> file.failure().stream()).toList();
    List<Failure> records =
        workspace.failedRecords(parsed.stream().map(ParsedFile::file).toList(), storage);
    workspace.close(Stream.concat(files.stream(), records.stream()).toList(), storage);
    String where = " failed; " + workspace.failures() + " lists them";
    if (!files.isEmpty()) {
      tell(files.size() + " of " + parsed.size() + " files" + where);
    }
    if (!records.isEmpty()) {
      tell(records.size() + (records.size() == 1 ? " record" : " records") + where);
    }
    return files.isEmpty() && records.isEmpty() ? 0 : 1;
  }

  private List<ParsedFile> parse(
      JavaSparkContext context, List<CorpusFile> corpus, int tasks, PartitionParser parser)
      throws IOException {
    List<CorpusFile> remaining = parser.workspace().remaining(corpus, parser.storage(), overwrite);
    Set<CorpusFile> left = Set.copyOf(remaining);
    List<Outcome> outcomes = new ArrayList<>();
    corpus.stream().filter(file -> !left.contains(file)).map(Outcome::done).forEach(outcomes::add);
    if (!outcomes.isEmpty()) {
      tell(
          outcomes.size()
              + " of "
              + corpus.size()
              + " results are newer than their inputs and are kept; --overwrite redoes them");
    }
    outcomes.addAll(
        Shares.of(context, remaining, tasks, parser.reading(), parser.storage())
            .mapPartitions(parser)
            .collect());
    return ParsedFile.group(outcomes);
  }

  private static List<ParsedFile> join(
      JavaSparkContext context, List<ParsedFile> files, Storage storage, Workspace workspace) {
    List<ParsedFile> cut = files.stream().filter(ParsedFile::needsJoining).toList();
    List<ParsedFile> joined =
        context
            .parallelize(cut, Math.max(1, cut.size()))
            .map(file -> file.join(storage, workspace))
            .collect();
    return Stream.concat(files.stream().filter(file -> !file.needsJoining()), joined.stream())
        .toList();
  }

  private static void tell(String message) {
    System.err.println("spinney: " + message);
  }
}

package org.spinney.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Training;
import org.spinney.options.UsageException;
import org.spinney.store.Provenance;
import org.spinney.train.Trainer;
import org.spinney.train.Treebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code spinney train}. */
@Command(
    name = "train",
    description = "Train every model that a pipeline needs, from a treebank.",
    sortOptions = false)
final class TrainCommand implements Callable<Integer> {
  @Option(
      names = "--train",
      required = true,
      arity = "1..*",
      paramLabel = "[CODE=]FILE",
      description =
          "Treebanks: CoNLL-U, CoNLL-X, Penn trees, LTAG-spinal or XMI. With language codes, several languages are trained together.")
  private List<String> train = new ArrayList<>();

  @Option(
      names = "--dev",
      arity = "1..*",
      paramLabel = "[CODE=]FILE",
      description = "A treebank to score after each pass, and to tune on; one for each language.")
  private List<String> dev = new ArrayList<>();

  @Mixin private BaseOption base;

  @Option(
      names = "--train-trees",
      paramLabel = "FILE",
      description =
          "Penn trees, or CoNLL-U with constituency comments, from which the neural parser learns constituents as well.")
  private @Nullable Path trees;

  @Option(names = "--dev-trees", paramLabel = "FILE", description = "The same for dev data.")
  private @Nullable Path devTrees;

  @Option(
      names = "--silver",
      paramLabel = "FILE",
      description =
          "Trees that a better parser has made, for the tagger, the linear dependency parsers, the compact network and their rerankers to learn from too.")
  private @Nullable Path silver;

  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      description = "Leave out the silver sentences whose mean HeadProb is lower. Default: 0.")
  private double minConfidence;

  @Option(
      names = "--raw",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Raw text, in files or folders, to learn word clusters, abbreviations and lemmas from.")
  private List<Path> raw = new ArrayList<>();

  @Option(
      names = "--text-field",
      paramLabel = "NAME",
      description =
          "The field or column that holds the raw text, if that is a table or JSON Lines. Default: text.")
  private @Nullable String textField;

  @Option(
      names = "--clusters",
      paramLabel = "FILE",
      description = "A paths file of Brown clusters, to use instead of learning them.")
  private @Nullable Path clusters;

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description =
          "Rows of form, lemma and UPOS, for the lemmas of words that the treebank lacks.")
  private @Nullable Path lexicon;

  @Option(
      names = "--abbreviations",
      paramLabel = "FILE",
      description = "Abbreviations, one on each line, to add to those that are learned.")
  private @Nullable Path abbreviations;

  @Option(
      names = "--reuse",
      description = "Keep the models that the output folder has, and train only the others.")
  private boolean reuse;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the models.")
  private Path output;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE.xml",
      description =
          "The pipeline to train; repeat it to train several at once. Default: accurate, or the first that the base has.")
  private List<String> pipelines = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random choices. Default: 1.")
  private long seed = Training.DEFAULT_SEED;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to work in, which changes no model. Default: 2.")
  private int threads = Training.DEFAULT_THREADS;

  @Option(
      names = "--set",
      paramLabel = "Component.option=VALUE",
      description = "Set a training option, or a parameter of an engine.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The language to record in the models.")
  private String language = Provenance.UNSPECIFIED;

  @Option(
      names = "--licence",
      paramLabel = "TEXT",
      description = "The data's licence, to record in the models.")
  private String licence = Provenance.UNSPECIFIED;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The treebanks' encoding. Default: detected.")
  private @Nullable Charset encoding;

  private final Console console;

  TrainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Trainer trainer =
        new Trainer(pipelines.toArray(String[]::new))
            .raw(raw, encoding)
            .textField(textField)
            .reuse(reuse)
            .seed(seed)
            .threads(threads)
            .language(language)
            .licence(licence);
    settings.forEach(trainer::set);
    TreebankArguments files = TreebankArguments.parse("--train", train);
    TreebankArguments devFiles = TreebankArguments.parse("--dev", dev);
    Treebank only = files.readPlain(encoding);
    Optional.ofNullable(devFiles.readPlain(encoding)).ifPresent(trainer::dev);
    devFiles.read(encoding).forEach(trainer::dev);
    base.applyTo(trainer);
    addSources(trainer);
    try (ProgressDisplay progress = new ProgressDisplay(console)) {
      trainer.progress(progress);
      if (only == null) {
        trainer.train(files.read(encoding), output);
      } else {
        trainer.train(only, output);
      }
    }
    return 0;
  }

  private void addSources(Trainer trainer) throws IOException {
    if (trees != null) {
      trainer.trees(Treebank.readTrees(trees, encoding));
    }
    if (devTrees != null) {
      trainer.devTrees(Treebank.readTrees(devTrees, encoding));
    }
    if (silver != null) {
      trainer.silver(silver, minConfidence, encoding);
    } else if (minConfidence != 0) {
      throw new UsageException("--min-confidence needs --silver");
    }
    if (clusters != null) {
      trainer.clusters(clusters);
    }
    if (lexicon != null) {
      trainer.lexicon(lexicon);
    }
    if (abbreviations != null) {
      trainer.abbreviations(abbreviations);
    }
  }
}

package org.spinney.cli;

import java.util.Collection;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllSentence;
import org.spinney.format.FormatException;
import org.spinney.learn.Training;
import org.spinney.store.Provenance;
import picocli.CommandLine.Command;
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
      paramLabel = "FILE",
      description = "A CoNLL-U or CoNLL-X treebank.")
  private Path train;

  @Option(
      names = "--dev",
      paramLabel = "FILE",
      description = "A treebank to score after each pass, and to tune on.")
  private @Nullable Path dev;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the models.")
  private Path output;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE.xml",
      description = "The pipeline to train; repeat it to train several at once. Default: accurate.")
  private List<String> pipelines = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random choices. Default: 1.")
  private long seed = Training.DEFAULT_SEED;

  @Option(
      names = "--set",
      paramLabel = "Component.option=VALUE",
      description = "Set a training option, or a parameter of an engine.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The language to record in the models.")
  private String language = "unspecified";

  @Option(
      names = "--licence",
      paramLabel = "TEXT",
      description = "The data's licence, to record in the models.")
  private String licence = "unspecified";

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
    List<Pipeline> loaded = new ArrayList<>();
    for (String name : pipelines.isEmpty() ? Pipeline.NAMES.subList(0, 1) : pipelines) {
      loaded.add(Pipeline.load(name));
    }
    Collection<Recipe<?>> recipes = TrainingPlan.of(loaded, settings.stream().map(Setting::parse).toList());
    List<ConllSentence> treebank = read(train);
    List<ConllSentence> devTreebank = dev == null ? List.of() : read(dev);
    checkOutput();
    try (ProgressDisplay progress = new ProgressDisplay(console)) {
      TrainingData data = new TrainingData(treebank, devTreebank, new Training(seed, progress), provenance(treebank));
      recipes.forEach(recipe -> recipe.model(data));
      // Nothing is written until all is trained, so that an interrupted run leaves no mixture.
      for (Recipe<?> recipe : recipes) {
        recipe.write(data, output);
        progress.report(() -> "wrote " + output.resolve(recipe.file()));
      }
    }
    return 0;
  }

  private List<ConllSentence> read(Path file) throws IOException {
    List<ConllSentence> treebank = Treebanks.read(file, encoding, true);
    if (treebank.isEmpty()) {
      throw new FormatException(file.toString(), "the treebank has no sentences");
    }
    return treebank;
  }

  /** Fails now, and not after minutes of training, if the models could not be written. */
  private void checkOutput() throws IOException {
    Path existing = output.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw new FileAlreadyExistsException(existing.toString());
    }
    if (!Files.isWritable(existing)) {
      throw new AccessDeniedException(existing.toString());
    }
  }

  private Provenance provenance(List<ConllSentence> treebank) {
    return new Provenance(Map.of())
        .with("language", language)
        .with("licence", licence)
        .with("sentences", treebank.size())
        .with("words", treebank.stream().mapToLong(sentence -> sentence.words().size()).sum())
        .with("data SHA-256", Provenance.digest(treebank.stream().map(ConllSentence::block)))
        .with("seed", seed);
  }
}

package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spinney.cluster.BrownClusters;
import org.spinney.cluster.BrownTrainer;
import org.spinney.cluster.ClusterModel;
import org.spinney.cluster.HmmClusters;
import org.spinney.cluster.HmmTrainer;
import org.spinney.cluster.RawText;
import org.spinney.files.Input;
import org.spinney.files.Output;
import org.spinney.files.ResultLog;
import org.spinney.files.SingleOutput;
import org.spinney.format.ClusteredWord;
import org.spinney.format.FormatException;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.options.UsageException;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.Catalogue;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.store.Provenance;
import org.spinney.train.RawFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney cluster}. */
@Command(name = "cluster", description = "Learn word clusters from raw text.", sortOptions = false)
final class ClusterCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "TEXT",
      description = "Files or folders, compressed or not. Default: standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The paths file, or with --hmm the model file. Default: standard output.")
  private @Nullable Path output;

  @Option(
      names = "--clusters",
      paramLabel = "N",
      description = "The number of Brown clusters. Default: 512.")
  private int clusters = BrownTrainer.Options.DEFAULT.clusters();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "A rarer word gets no cluster. Default: 3.")
  private int minCount = BrownTrainer.Options.DEFAULT.minCount();

  @Option(
      names = "--hmm",
      paramLabel = "PATHS",
      description = "Learn a split-merge HMM that starts from these Brown clusters.")
  private @Nullable Path start;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the HMM's splits. Default: 1.")
  private long seed = Training.DEFAULT_SEED;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description =
          "Models from 'spinney train', whose segmenter splits the text. Default: the English one.")
  private @Nullable Path models;

  @Option(
      names = "--tokenized",
      description = "The text has a sentence on each line, and spaces between its words.")
  private boolean tokenized;

  @Option(
      names = "--text-field",
      paramLabel = "NAME",
      description =
          "The field or column that holds the text, if that is a table or JSON Lines. Default: text.")
  private @Nullable String textField;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text's encoding. Default: detected.")
  private @Nullable Charset encoding;

  @Option(names = "--overwrite", description = "Let the output replace an input.")
  private boolean overwrite;

  private final Console console;

  ClusterCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try (ProgressDisplay progress = new ProgressDisplay(console)) {
      if (start == null) {
        learnBrown(progress);
      } else {
        learnHmm(start, progress);
      }
    }
    if (output != null) {
      ResultLog.addIfAmong(paths, output);
    }
    return 0;
  }

  private void learnBrown(Progress progress) throws IOException {
    BrownTrainer.Options options =
        UsageException.check(() -> new BrownTrainer.Options(clusters, minCount));
    try (Output out = output().open()) {
      List<ClusteredWord> words = BrownTrainer.train(text(), options, progress).words();
      if (words.isEmpty()) {
        throw new FormatException(
            inputs().get(0).name(),
            "no word occurs " + minCount + " times; give more text, or lower --min-count");
      }
      out.stream()
          .write(
              words.stream()
                  .map(word -> word.line() + "\n")
                  .collect(Collectors.joining())
                  .getBytes(UTF_8));
      out.commit();
    }
  }

  private void learnHmm(Path brownPaths, Progress progress) throws IOException {
    Path file = output;
    if (file == null || !file.toString().endsWith(ModelFile.SUFFIX)) {
      throw new UsageException("--hmm needs -o with a file that ends in " + ModelFile.SUFFIX);
    }
    output().readable(Input.under(brownPaths));
    BrownClusters brown = BrownClusters.ofPaths(brownPaths);
    RawText text = text();
    HmmClusters model = new HmmTrainer(text, brown).train(new Training(seed, progress));
    Provenance facts =
        new Provenance(Map.of())
            .with("raw words", text.size())
            .with("seed", seed)
            .with("states", model.stateCount());
    ModelFile.write(file, ClusterModel.KIND, facts, model);
  }

  private SingleOutput output() {
    return new SingleOutput(output, console.out(), overwrite);
  }

  private List<Input> inputs() throws IOException {
    return output().readable(Input.of(paths, console.in()));
  }

  private RawText text() throws IOException {
    RawText text = new RawText();
    RawFiles files = new RawFiles(inputs(), encoding).textField(textField);
    if (tokenized) {
      files.splitInto(text);
    } else {
      files.segmentInto(
          text,
          new Models(Catalogue.DEFAULT_LANGUAGE, models == null ? null : models.toString())
              .load(SegmenterModel.KIND, ModelKind.DEFAULT_VARIANT));
    }
    if (text.size() == 0) {
      throw new FormatException(
          paths.isEmpty() ? "<stdin>" : paths.get(0).toString(), "the text has no words");
    }
    return text;
  }
}

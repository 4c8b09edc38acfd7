package org.spinney.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.format.records.FieldNames;
import org.spinney.learn.Training;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Pipelines;
import org.spinney.train.NbestTraining;
import org.spinney.uima.ModelAnnotator;
import org.spinney.uima.io.LanguageChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code spinney nbest}. */
@Command(
    name = "nbest",
    description =
        "Choose from the n-best lists of the BLLIP or Berkeley parser, or train a reranker on them.",
    sortOptions = false)
final class NbestCommand implements Callable<Integer> {
  @Mixin private CorpusOptions corpus;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description =
          "A reranker from 'spinney nbest --gold'. Default: minimum Bayes risk with no model.")
  private @Nullable Path models;

  @Option(
      names = "--gold",
      paramLabel = "FILE",
      description =
          "The right tree for each list. A reranker is then trained, and written to the folder -o.")
  private @Nullable Path gold;

  @Option(
      names = "--set",
      paramLabel = "Component.parameter=VALUE",
      description = "Set a parameter, such as MbrSelector.mode=rerank, or a training option.")
  private List<String> settings = new ArrayList<>();

  private final Console console;

  NbestCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    Pipeline pipeline =
        Pipeline.included(gold == null && models == null ? "nbest" : "nbest-reranked");
    if (gold != null) {
      train(pipeline, gold);
      return 0;
    }
    if (models != null) {
      pipeline.set("--model", ModelAnnotator.PARAM_MODEL_LOCATION, old -> String.valueOf(models));
    }
    pipeline.apply(settings);
    return console.run(
        surroundings ->
            corpus
                .job(Format.NBEST, FieldNames.DEFAULT, false, false, false)
                .run(Pipelines.always(pipeline), Format.PTB, LanguageChoice.NONE, surroundings));
  }

  private void train(Pipeline pipeline, Path goldFile) throws IOException {
    String output = corpus.output();
    if (output == null || models != null) {
      throw new UsageException("--gold trains a reranker, so it needs -o DIR and no --model");
    }
    try (ProgressDisplay progress = new ProgressDisplay(console)) {
      new NbestTraining(corpus.inputs(console), goldFile, corpus.encoding())
          .train(
              pipeline, settings, Path.of(output), new Training(Training.DEFAULT_SEED, progress));
    }
  }
}

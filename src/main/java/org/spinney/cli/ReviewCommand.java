package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.Format;
import org.spinney.learn.Training;
import org.spinney.options.UsageException;
import org.spinney.review.Review;
import org.spinney.review.Reviewer;
import org.spinney.train.Trainer;
import org.spinney.train.Treebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney review}. */
@Command(
    name = "review",
    description =
        "List the annotations of a treebank that the parser doubts, the most doubtful first.",
    sortOptions = false)
final class ReviewCommand implements Callable<Integer> {
  @Parameters(paramLabel = "TREEBANK", description = "A file of CoNLL-U or CoNLL-X.")
  private Path treebank;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME",
      description =
          "neural, accurate, second-order, reranked or fast. Default: the first of these that there are models for; with --folds, what 'spinney train' would train.")
  private @Nullable String pipeline;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "Models from 'spinney train'. Default: the included ones.")
  private @Nullable Path models;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The treebank's language. Default: English.")
  private @Nullable String language;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description =
          "Cut the treebank into N parts, and judge each by models that are trained on the others.")
  private @Nullable Integer folds;

  @Mixin private BaseOption base;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A file of tab-separated text, or a page if it ends in .html. Default: standard output.")
  private @Nullable Path output;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The treebank's encoding. Default: detected.")
  private @Nullable Charset encoding;

  @Option(names = "--threads", paramLabel = "N", description = "Threads to work in. Default: 2.")
  private int threads = Training.DEFAULT_THREADS;

  private final Console console;

  ReviewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (base.isGiven() && folds == null) {
      throw new UsageException(
          "--base is for the models that --folds trains; name others with --model");
    } else if (output != null && Files.exists(output) && Files.isSameFile(output, treebank)) {
      throw new UsageException("the output would replace the treebank " + treebank);
    }
    try (Output out = new Output(output, console.out())) {
      Review review = review();
      Writer text = new OutputStreamWriter(out.stream(), UTF_8);
      if (Format.ofOutput(out.name()) == Format.HTML) {
        review.writePage(text);
      } else {
        review.writeTable(text);
      }
      text.flush();
      out.commit();
    }
    return 0;
  }

  private Review review() throws IOException {
    Reviewer reviewer = new Reviewer().threads(threads);
    Optional.ofNullable(pipeline).ifPresent(reviewer::pipeline);
    Optional.ofNullable(models).ifPresent(reviewer::models);
    Optional.ofNullable(language).ifPresent(reviewer::language);
    Optional.ofNullable(encoding).ifPresent(reviewer::encoding);
    Optional.ofNullable(folds).ifPresent(count -> reviewer.folds(count, this::train));
    try (ProgressDisplay progress = new ProgressDisplay(console)) {
      return reviewer.progress(progress).review(treebank);
    }
  }

  private void train(Path rest, Path folder) throws IOException {
    Trainer trainer = (pipeline == null ? new Trainer() : new Trainer(pipeline)).threads(threads);
    Optional.ofNullable(language).ifPresent(trainer::language);
    base.applyTo(trainer);
    trainer.train(Treebank.read(rest), folder);
  }
}

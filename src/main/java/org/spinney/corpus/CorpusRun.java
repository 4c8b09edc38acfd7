package org.spinney.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Input;
import org.spinney.format.Pipe;
import org.spinney.learn.Progress;
import org.spinney.pipeline.Worker;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.Documents;
import org.spinney.uima.io.Origin;
import org.spinney.uima.io.ReadOptions;

/**
 * One run of a pipeline from inputs to one output, or to a folder of them. Closing it closes its
 * runner.
 */
final class CorpusRun implements AutoCloseable {
  private final Runner<Worker> runner;
  private final ReadOptions reading;
  private final Function<@Nullable Path, Destination> destinations;
  private final Consumer<String> notices;
  private final Progress progress;
  private final Deque<Destination> open = new ArrayDeque<>();

  CorpusRun(
      Runner<Worker> runner,
      ReadOptions reading,
      Function<@Nullable Path, Destination> destinations,
      Surroundings surroundings) {
    this.runner = runner;
    this.reading = reading;
    this.destinations = destinations;
    notices = surroundings.notices();
    progress = surroundings.progress();
  }

  /** Writes all inputs to one file, or to standard output. The first failure ends the run. */
  void toOne(List<Input> inputs, @Nullable Path file) throws Exception {
    Destination destination = destinations.apply(file);
    open.add(destination);
    destination.start();
    if (file != null) {
      progress.start("parsing", -1);
    }
    for (Input input : inputs) {
      if (inputs.size() > 1) {
        runner.then(() -> destination.startDocument(input.name()));
      }
      submit(
          input,
          file == null && input.isPipe()
              ? new Pipe(input.open(), () -> answer(destination))
              : input.open(),
          destination,
          progress,
          failure -> {
            throw failure;
          });
    }
    runner.then(destination.commit());
    runner.finish();
  }

  /**
   * Writes all that is under way. This runs inside a reader, which must not take a failure for a
   * fault of its own input.
   */
  private void answer(Destination destination) {
    try {
      runner.drain();
      destination.flush();
    } catch (Exception e) {
      throw new CompletionException(e);
    }
  }

  /**
   * Writes each input to its own result. One that fails is reported, and the others go on. Returns
   * the failures.
   */
  List<String> toEach(Map<Path, Input> results, OutputFolder folder) throws Exception {
    FailureReport failures = new FailureReport(notices);
    progress.start("parsing", results.size());
    for (Map.Entry<Path, Input> job : results.entrySet()) {
      toOwn(job.getValue(), job.getKey(), folder, failures);
    }
    runner.finish();
    return failures.finish(results.size(), "files");
  }

  private void toOwn(Input input, Path result, OutputFolder folder, FailureReport failures)
      throws Exception {
    Destination destination = destinations.apply(result);
    open.add(destination);
    Runner.Handler handler =
        failure -> {
          if (!destination.isAbandoned()) {
            failures.report(input.name(), failure);
          }
          destination.close();
        };
    Runner.guarded(
            () -> submit(input, input.open(), destination, Progress.SILENT, handler),
            failure -> runner.then(() -> handler.handle(failure)))
        .run();
    runner.then(Runner.guarded(destination.commit(), handler));
    runner.then(
        () -> {
          if (destination.isAbandoned()) {
            folder.failed(result, input);
          } else {
            folder.finished(result);
          }
          open.remove().close();
          progress.step();
        });
  }

  private void submit(
      Input input,
      InputStream stream,
      Destination destination,
      Progress counter,
      Runner.Handler handler)
      throws Exception {
    try (stream;
        Documents documents = Documents.open(stream, Origin.of(input), reading)) {
      for (Document next = documents.next();
          next != null && !destination.isAbandoned();
          next = documents.next()) {
        Document document = next;
        runner.submit(worker -> destination.render(document, worker.process(document)), handler);
        counter.step();
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (runner) {
      for (Destination unfinished : open) {
        unfinished.close();
      }
    }
  }
}

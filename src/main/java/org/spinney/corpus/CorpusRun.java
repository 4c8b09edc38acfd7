package org.spinney.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;
import org.spinney.files.FileIdentity;
import org.spinney.files.Input;
import org.spinney.format.FormatException;
import org.spinney.format.Pipe;
import org.spinney.learn.Progress;
import org.spinney.pipeline.Dispatcher;
import org.spinney.pipeline.Failures;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.Documents;
import org.spinney.uima.io.Origin;
import org.spinney.uima.io.ReadOptions;

/**
 * One run of a pipeline from inputs to one output, or to a folder of them. Closing it closes its
 * runner.
 */
final class CorpusRun implements AutoCloseable {
  private final Runner<Dispatcher> runner;
  private final ReadOptions reading;
  private final Destinations destinations;
  private final FailureReport failures;
  private final Progress progress;
  private final Deque<Destination> open = new ArrayDeque<>();

  /** Makes the outputs of a run. */
  @FunctionalInterface
  interface Destinations {
    /**
     * Takes a file, or null for standard output; and the path of its input, if it is one of a
     * folder of results.
     */
    Destination of(@Nullable Path file, @Nullable String input);
  }

  CorpusRun(
      Runner<Dispatcher> runner,
      ReadOptions reading,
      Destinations destinations,
      Surroundings surroundings) {
    this.runner = runner;
    this.reading = reading;
    this.destinations = destinations;
    failures = new FailureReport(surroundings.notices());
    progress = surroundings.progress();
  }

  /**
   * Writes all inputs to one file, or to standard output. It returns the records that failed, and
   * any other failure ends the run.
   */
  List<String> toOne(List<Input> inputs, @Nullable Path file) throws Exception {
    Destination destination = destinations.of(file, null);
    open.add(destination);
    destination.start();
    if (file != null) {
      progress.start("parsing", -1);
    }
    for (Input input : inputs) {
      Origin origin = Origin.of(input);
      if (inputs.size() > 1) {
        runner.then(() -> destination.startDocument(input.name()));
        origin = origin.withId(input.name());
      }
      InputStream stream =
          file == null && input.isPipe()
              ? new Pipe(input.open(), () -> answer(destination))
              : input.open();
      submit(
          origin,
          stream,
          destination,
          progress,
          failure -> {
            throw failure;
          });
    }
    runner.drain();
    if (file != null && failures.hasRecords() && replacesInput(file, inputs)) {
      throw new FormatException(
          file.toString(), "is left as it was, since the records that failed would be lost");
    }
    runner.then(destination.commit());
    runner.finish();
    return failures.finish(inputs.size(), "files");
  }

  private static boolean replacesInput(Path file, List<Input> inputs) throws IOException {
    Optional<FileIdentity> output = FileIdentity.of(file);
    for (Input input : inputs) {
      if (output.isPresent() && output.equals(input.identity())) {
        return true;
      }
    }
    return false;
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

    progress.start("parsing", results.size());
    for (Map.Entry<Path, Input> job : results.entrySet()) {
      toOwn(job.getValue(), job.getKey(), folder);
    }
    runner.finish();
    return failures.finish(results.size(), "files");
  }

  private void toOwn(Input input, Path result, OutputFolder folder) throws Exception {
    Origin origin = Origin.of(input);
    Destination destination = destinations.of(result, origin.path());
    open.add(destination);
    Runner.Handler handler =
        failure -> {
          if (!destination.isAbandoned()) {
            failures.report(input.name(), failure);
          }
          destination.close();
        };
    Runner.guarded(
            () -> submit(origin, input.open(), destination, Progress.SILENT, handler),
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
      Origin origin,
      InputStream stream,
      Destination destination,
      Progress counter,
      Runner.Handler handler)
      throws Exception {
    try (stream;
        Documents documents = Documents.open(stream, origin, reading)) {
      for (Document next = documents.next();
          next != null && !destination.isAbandoned();
          next = documents.next()) {
        Document document = next;
        Optional<String> record = document.recordPlace();
        if (record.isEmpty()) {
          runner.submit(worker -> destination.render(document, worker.process(document)), handler);
        } else {
          runner.submit(
              worker -> renderRecord(document, record.get(), worker, destination), handler);
        }
        counter.step();
      }
    }
  }

  /**
   * A record that cannot be analysed fails alone. A fault in writing it is one of the whole output.
   */
  private Runner.Step renderRecord(
      Document record, String place, Dispatcher worker, Destination destination)
      throws IOException, UIMAException {
    try {
      return destination.render(record, worker.process(record));
    } catch (IOException | UIMAException e) {
      if (Failures.endsRun(e)) {
        throw e;
      }
      return () -> failures.reportRecord(place, e);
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

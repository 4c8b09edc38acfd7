package org.spinney.corpus;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.uima.UIMAException;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Dispatcher;
import org.spinney.pipeline.Engines;
import org.spinney.pipeline.Failures;
import org.spinney.pipeline.Pipelines;
import org.spinney.pipeline.Pool;

/**
 * Runs documents through a pipeline in several threads, and writes the results in input order. Only
 * a few documents are under way at a time, so memory does not grow with the input.
 */
final class Runner<W extends Engines> implements AutoCloseable {
  /** A task, and a step that follows it, count as one each. */
  private static final int QUEUED_PER_THREAD = 6;

  private final Pool<W> copies;
  private final int threads;
  private final ExecutorService executor;
  private final Deque<Future<Step>> underWay = new ArrayDeque<>();

  /** What is left to do, in input order, once a document is analysed. */
  @FunctionalInterface
  interface Step {
    void run() throws Exception;
  }

  /** Hears, in input order, that a task or its step failed. It ends the run by throwing. */
  @FunctionalInterface
  interface Handler {
    void handle(Exception failure) throws Exception;
  }

  Runner(Pool.Factory<W> factory, int threads) throws UIMAException {
    UsageException.requireThreads(threads);
    copies = new Pool<>(factory);
    this.threads = threads;
    executor = Executors.newFixedThreadPool(threads);
  }

  static Runner<Dispatcher> of(Pipelines pipelines, int threads) throws UIMAException {
    if (threads > 1 && !pipelines.usual().isParallel()) {
      throw new UsageException(
          "--threads must be 1, since an engine of the pipeline does not allow multiple deployment");
    }
    return new Runner<>(() -> new Dispatcher(pipelines), threads);
  }

  /** Returns the most documents that are ever under way, with the one that is being read. */
  int capacity() {
    return QUEUED_PER_THREAD * threads + 1;
  }

  /**
   * Queues a task, which analyses a document on any thread and returns the step that writes it. It
   * writes earlier results if too many are waiting.
   */
  void submit(Pool.Use<W, Step> task, Handler handler) throws Exception {
    if (threads == 1) {
      attempt(task, handler).run();
      return;
    }
    underWay.add(executor.submit(() -> attempt(task, handler)));
    drainTo(QUEUED_PER_THREAD * threads);
  }

  /** Runs a step once everything queued before it is written. */
  void then(Step step) throws Exception {
    if (underWay.isEmpty()) {
      step.run();
    } else {
      underWay.add(CompletableFuture.completedFuture(step));
    }
  }

  private Step attempt(Pool.Use<W, Step> task, Handler handler) {
    try {
      return guarded(copies.use(task), handler);
    } catch (IOException | UIMAException | RuntimeException e) {
      return () -> report(e, handler);
    }
  }

  /** Returns a step whose failure goes to a handler, unless it is one that ends the run. */
  static Step guarded(Step step, Handler handler) {
    return () -> {
      try {
        step.run();
      } catch (IOException | UIMAException | RuntimeException e) {
        report(e, handler);
      }
    };
  }

  private static void report(Exception failure, Handler handler) throws Exception {
    if (Failures.endsRun(failure)) {
      throw failure;
    }
    handler.handle(failure);
  }

  /** Writes all that is queued. */
  void drain() throws Exception {
    drainTo(0);
  }

  private void drainTo(int size) throws Exception {
    while (underWay.size() > size) {
      underWay.remove().get().run();
    }
  }

  /** Writes all that is queued, and tells the engines that the collection is complete. */
  void finish() throws Exception {
    drain();
    copies.complete();
  }

  @Override
  public void close() {
    executor.shutdownNow();
    copies.close();
  }
}

package org.spinney.corpus;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.uima.UIMAException;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Engines;
import org.spinney.pipeline.Failures;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Worker;

/**
 * Runs documents through a pipeline in several threads, and writes the results in input order. Only
 * a few documents are under way at a time, so memory does not grow with the input.
 */
final class Runner<W extends Engines> implements AutoCloseable {
  /** A task, and a step that follows it, count as one each. */
  private static final int QUEUED_PER_THREAD = 6;

  private final Factory<W> copies;
  private final int threads;
  private final ExecutorService pool;
  private final Queue<W> idle = new ConcurrentLinkedQueue<>();
  private final Deque<Future<Step>> underWay = new ArrayDeque<>();

  /** What is left to do, in input order, once a document is analysed. */
  @FunctionalInterface
  interface Step {
    void run() throws Exception;
  }

  /** Analyses a document, on any thread. */
  @FunctionalInterface
  interface Task<W> {
    Step run(W worker) throws IOException, UIMAException;
  }

  /** Creates one more copy of the engines, on any thread. */
  @FunctionalInterface
  interface Factory<W> {
    W create() throws UIMAException;
  }

  /** Hears, in input order, that a task or its step failed. It ends the run by throwing. */
  @FunctionalInterface
  interface Handler {
    void handle(Exception failure) throws Exception;
  }

  /**
   * Creates the first copy of the pipeline at once, so that a bad model fails before any output.
   */
  Runner(Factory<W> copies, int threads) throws UIMAException {
    UsageException.requireThreads(threads);
    this.copies = copies;
    this.threads = threads;
    idle.add(copies.create());
    pool = Executors.newFixedThreadPool(threads);
  }

  static Runner<Worker> of(Pipeline pipeline, int threads) throws UIMAException {
    if (threads > 1 && !pipeline.isParallel()) {
      throw new UsageException(
          "--threads must be 1, since an engine of the pipeline does not allow multiple deployment");
    }
    return new Runner<>(pipeline::newWorker, threads);
  }

  /** Returns the most documents that are ever under way, with the one that is being read. */
  int capacity() {
    return QUEUED_PER_THREAD * threads + 1;
  }

  /** Queues a task, and writes earlier results if too many are waiting. */
  void submit(Task<W> task, Handler handler) throws Exception {
    if (threads == 1) {
      attempt(task, handler).run();
      return;
    }
    underWay.add(pool.submit(() -> attempt(task, handler)));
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

  private Step attempt(Task<W> task, Handler handler) throws UIMAException {
    W worker = idle.poll();
    if (worker == null) {
      worker = copies.create();
    }
    try {
      return guarded(task.run(worker), handler);
    } catch (IOException | UIMAException | RuntimeException e) {
      return () -> report(e, handler);
    } finally {
      idle.add(worker);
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
    for (W worker : idle) {
      worker.complete();
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
    idle.forEach(Engines::destroy);
  }
}

package org.spinney.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.spinney.uima.io.Document;

/**
 * Runs documents through a pipeline in several threads, and writes the results in input order. Only
 * a few documents are under way at a time, so memory does not grow with the input.
 */
final class Runner implements AutoCloseable {
  private static final int DOCUMENTS_PER_THREAD = 4;

  private final Pipeline pipeline;
  private final int threads;
  private final ExecutorService pool;
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
  private final Deque<Future<Step>> underWay = new ArrayDeque<>();

  /** What is left to do, in input order, once a document is analysed. */
  @FunctionalInterface
  interface Step {
    void run() throws IOException;
  }

  /** Turns an analysed document into output. It is called on the thread that analysed it. */
  @FunctionalInterface
  interface Renderer {
    Step render(Document document, JCas jcas) throws IOException;
  }

  /**
   * Creates the first copy of the pipeline at once, so that a bad model fails before any output.
   */
  Runner(Pipeline pipeline, int threads) throws UIMAException {
    this.pipeline = pipeline;
    this.threads = threads;
    idle.add(pipeline.newWorker());
    pool = Executors.newFixedThreadPool(threads);
  }

  /** Queues a document, and writes earlier ones if too many are waiting. */
  void submit(Document document, Renderer renderer)
      throws IOException, UIMAException, ExecutionException, InterruptedException {
    if (threads == 1) {
      analyse(document, renderer).run();
      return;
    }
    underWay.add(pool.submit(() -> analyse(document, renderer)));
    drainTo(DOCUMENTS_PER_THREAD * threads);
  }

  /** Runs a step once everything queued before it is written. */
  void then(Step step) throws IOException {
    if (underWay.isEmpty()) {
      step.run();
    } else {
      underWay.add(CompletableFuture.completedFuture(step));
    }
  }

  private Step analyse(Document document, Renderer renderer) throws IOException, UIMAException {
    Worker worker = idle.poll();
    if (worker == null) {
      worker = pipeline.newWorker();
    }
    try {
      return renderer.render(document, worker.process(document));
    } finally {
      idle.add(worker);
    }
  }

  private void drainTo(int size) throws IOException, ExecutionException, InterruptedException {
    while (underWay.size() > size) {
      underWay.remove().get().run();
    }
  }

  /** Writes all that is queued, and tells the engines that the collection is complete. */
  void finish() throws IOException, UIMAException, ExecutionException, InterruptedException {
    drainTo(0);
    for (Worker worker : idle) {
      worker.engine().collectionProcessComplete();
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
    idle.forEach(worker -> worker.engine().destroy());
  }
}

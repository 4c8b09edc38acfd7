package org.spinney.pipeline;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;

/**
 * Copies of a pipeline for several threads, since one copy can work on only one document at a time.
 * A further copy is made whenever all are in use, so there are as many as threads have ever needed
 * at once. The copies share their models. It is thread-safe.
 */
public final class Pool<W extends Engines> implements AutoCloseable {
  private final Factory<W> factory;
  private final Queue<W> idle = new ConcurrentLinkedQueue<>();
  private volatile boolean closed;

  /** Creates one more copy of the engines, on any thread. */
  @FunctionalInterface
  public interface Factory<W> {
    W create() throws UIMAException;
  }

  /** Does something with a copy that no other thread has. */
  @FunctionalInterface
  public interface Use<W, R> {
    R apply(W copy) throws IOException, UIMAException;
  }

  /** Creates the first copy at once, so that a bad parameter fails before any document is read. */
  public Pool(Factory<W> factory) throws UIMAException {
    this.factory = factory;
    idle.add(factory.create());
  }

  /** Lends out a copy for one use. */
  public <R> R use(Use<W, R> use) throws IOException, UIMAException {
    W spare = idle.poll();
    W copy = spare == null ? factory.create() : spare;
    try {
      return use.apply(copy);
    } finally {
      idle.add(copy);
      if (closed) {
        close();
      }
    }
  }

  /** Tells all the copies that the collection is complete. None may be in use. */
  public void complete() throws AnalysisEngineProcessException {
    for (W copy : idle) {
      copy.complete();
    }
  }

  /** Destroys the copies. One that is in use is destroyed when it comes back. */
  @Override
  public void close() {
    closed = true;
    for (W copy = idle.poll(); copy != null; copy = idle.poll()) {
      copy.destroy();
    }
  }
}

package org.spinney.pipeline;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.spinney.uima.io.Document;

/**
 * One thread's copies of the pipelines of a run, each of which is created when the first document
 * needs it.
 */
public final class Dispatcher implements Engines {
  private final Pipelines pipelines;
  private final Map<Pipeline, Worker> workers = new LinkedHashMap<>();

  private final Worker usual;

  /**
   * Creates the usual pipeline at once, so that a bad parameter fails before any document is read.
   */
  public Dispatcher(Pipelines pipelines) throws UIMAException {
    this.pipelines = pipelines;
    usual = pipelines.usual().newWorker();
    workers.put(pipelines.usual(), usual);
  }

  /** Analyses a document, and returns the CAS, which is good until the next call. */
  public JCas process(Document document) throws IOException, UIMAException {
    Optional<String> language = document.language();
    return (language.isEmpty() ? usual : worker(pipelines.of(language.get()))).process(document);
  }

  private Worker worker(Pipeline pipeline) throws UIMAException {
    Worker worker = workers.get(pipeline);
    if (worker == null) {
      worker = pipeline.newWorker();
      workers.put(pipeline, worker);
    }
    return worker;
  }

  @Override
  public void complete() throws AnalysisEngineProcessException {
    for (Worker worker : workers.values()) {
      worker.complete();
    }
  }

  @Override
  public void destroy() {
    workers.values().forEach(Worker::destroy);
  }
}

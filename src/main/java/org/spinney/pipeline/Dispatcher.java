package org.spinney.pipeline;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.spinney.uima.convert.DocumentLanguage;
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
    if (document.storedAt() == null) {
      return worker(document.language()).process(document);
    }
    // A stored CAS shows its language only when it is loaded.
    Worker worker = worker(DocumentLanguage.of(usual.load(document)));
    return worker.equals(usual) ? usual.analyse(document) : worker.process(document);
  }

  private Worker worker(Optional<String> language) throws IOException, UIMAException {
    Pipeline pipeline = language.isEmpty() ? pipelines.usual() : pipelines.of(language.get());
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

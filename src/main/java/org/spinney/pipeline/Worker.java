package org.spinney.pipeline;

import java.io.IOException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.spinney.uima.convert.SentenceException;
import org.spinney.uima.io.Document;

/** One copy of a pipeline, with the CAS that it reuses for every document. */
public record Worker(AnalysisEngine engine, JCas jcas) implements Engines {

  /** Analyses a document, and returns the CAS, which is good until the next call. */
  public JCas process(Document document) throws IOException, AnalysisEngineProcessException {
    load(document);
    return analyse(document);
  }

  JCas load(Document document) throws IOException {
    jcas.reset();
    document.fill(jcas);
    return jcas;
  }

  /** Analyses the document that was loaded last. */
  JCas analyse(Document document) throws IOException, AnalysisEngineProcessException {
    try {
      engine.process(jcas);
    } catch (AnalysisEngineProcessException e) {
      if (Failures.cause(e) instanceof SentenceException fault) {
        throw document.locate(fault);
      }
      throw e;
    }
    return jcas;
  }

  @Override
  public void complete() throws AnalysisEngineProcessException {
    engine.collectionProcessComplete();
  }

  @Override
  public void destroy() {
    engine.destroy();
  }
}

package org.spinney.uima;

import java.io.IOException;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.spinney.uima.convert.CasSentence;

/** An engine that needs no model, and works on one sentence at a time. */
public abstract class SentenceAnnotator extends JCasAnnotator_ImplBase {
  SentenceAnnotator() {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      configure();
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  /** Checks the engine's parameters, and throws {@link IllegalArgumentException} at a bad one. */
  void configure() throws IOException {}

  @Override
  public final void process(JCas jcas) throws AnalysisEngineProcessException {
    try {
      for (CasSentence sentence : CasSentence.required(jcas, getClass().getSimpleName())) {
        annotate(sentence);
      }
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  abstract void annotate(CasSentence sentence) throws IOException;
}

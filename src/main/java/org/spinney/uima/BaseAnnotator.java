package org.spinney.uima;

import java.io.IOException;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;

/** What all of Spinney's engines share: their failures reach UIMA as its own exceptions. */
public abstract class BaseAnnotator extends JCasAnnotator_ImplBase {
  BaseAnnotator() {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      configure();
      loadModels();
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  /** Checks the engine's parameters, and throws {@link IllegalArgumentException} at a bad one. */
  void configure() throws IOException {}

  /** Loads any models that do not depend on a document, so that a bad one fails at once. */
  void loadModels() throws IOException {}

  @Override
  public final void process(JCas jcas) throws AnalysisEngineProcessException {
    try {
      analyze(jcas);
    } catch (IOException | ResourceInitializationException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  abstract void analyze(JCas jcas) throws IOException, ResourceInitializationException;

  /** Returns what messages call this engine. */
  final String name() {
    return getClass().getSimpleName();
  }
}

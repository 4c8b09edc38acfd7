package org.spinney.uima;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;

/** What all of Spinney's engines share: their failures reach UIMA as its own exceptions. */
public abstract class BaseAnnotator extends JCasAnnotator_ImplBase {
  /**
   * The topics of each pipeline's warnings. Its engines, in all of its threads, share their
   * resource manager.
   */
  private static final Map<ResourceManager, Set<String>> WARNED =
      Collections.synchronizedMap(new WeakHashMap<>());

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

  /** Logs a warning, unless an engine of the same pipeline has logged one on the same topic. */
  final void warnOnce(String topic, String warning) {
    ResourceManager pipeline = ((UimaContextAdmin) getContext()).getResourceManager();
    if (WARNED.computeIfAbsent(pipeline, unused -> ConcurrentHashMap.newKeySet()).add(topic)) {
      getLogger().warn("{}", warning);
    }
  }

  /** Returns what messages call this engine. */
  final String name() {
    return getClass().getSimpleName();
  }
}

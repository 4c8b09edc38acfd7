package org.spinney.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** An engine without a model that works on the trees of the parser before it. */
public abstract class TreeReadingAnnotator extends SentenceAnnotator {
  /**
   * Whether a document is passed over if the parser before this engine has passed over it, for want
   * of a model of its language.
   */
  public static final String PARAM_SKIP_UNKNOWN_LANGUAGES =
      ModelAnnotator.PARAM_SKIP_UNKNOWN_LANGUAGES;

  @ConfigurationParameter(
      name = PARAM_SKIP_UNKNOWN_LANGUAGES,
      mandatory = false,
      defaultValue = "false")
  private boolean skipUnknownLanguages;

  private final Class<? extends Annotation> trees;

  /** Takes the type of the annotations that it reads its trees from. */
  TreeReadingAnnotator(Class<? extends Annotation> trees) {
    this.trees = trees;
  }

  @Override
  final boolean skips(JCas jcas) {
    return skipUnknownLanguages && jcas.select(trees).isEmpty();
  }
}

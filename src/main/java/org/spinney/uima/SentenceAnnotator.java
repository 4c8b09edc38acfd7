package org.spinney.uima;

import java.io.IOException;
import org.apache.uima.jcas.JCas;
import org.spinney.uima.convert.CasSentence;

/** An engine that needs no model, and works on one sentence at a time. */
public abstract class SentenceAnnotator extends BaseAnnotator {
  SentenceAnnotator() {}

  @Override
  final void analyze(JCas jcas) throws IOException {
    if (skips(jcas)) {
      return;
    }
    for (CasSentence sentence : CasSentence.required(jcas, name())) {
      annotate(sentence);
    }
  }

  /** Tells whether a document is to be left as it is. */
  boolean skips(JCas jcas) {
    return false;
  }

  abstract void annotate(CasSentence sentence) throws IOException;
}

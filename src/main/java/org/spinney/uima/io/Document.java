package org.spinney.uima.io;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.uima.jcas.JCas;

/** A piece of input that fills one CAS. Any thread may do the filling. */
public interface Document {

  /** Puts the text and its annotations in an empty CAS. */
  void fill(JCas jcas) throws IOException;

  /** Writes the CAS that this document filled as XMI. */
  default void writeXmi(JCas jcas, OutputStream out) throws IOException {
    Xmi.write(jcas, out, null);
  }
}

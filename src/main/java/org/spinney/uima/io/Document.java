package org.spinney.uima.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.format.Passage;
import org.spinney.uima.convert.SentenceException;

/** A piece of input that fills one CAS. Any thread may do the filling. */
public interface Document {

  /** Puts the text and its annotations in an empty CAS. */
  void fill(JCas jcas) throws IOException;

  /** Returns the document's language, if that is known before it fills a CAS. */
  default Optional<String> language() {
    return Optional.empty();
  }

  /**
   * Returns its file and line, if it is a record whose failure does not stop the others in its
   * file.
   */
  default Optional<String> recordPlace() {
    return Optional.empty();
  }

  /**
   * Returns the input that this is the stored CAS of, with its own metadata and types; or else
   * null.
   */
  default @Nullable Origin storedAt() {
    return null;
  }

  /** Writes the CAS that this document filled as XMI. */
  default void writeXmi(JCas jcas, OutputStream out) throws IOException {
    Xmi.write(jcas, out, null);
  }

  /**
   * Returns a fault in one of this document's sentences, with its file and line if they are known.
   */
  default FormatException locate(SentenceException fault) {
    return fault;
  }

  /** Returns where the text that this gave a CAS lies in its file, if offsets were asked for. */
  default @Nullable Passage passage(JCas jcas) {
    return null;
  }
}

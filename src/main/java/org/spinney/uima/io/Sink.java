package org.spinney.uima.io;

import java.io.IOException;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.DocumentHeader;

/**
 * Writes one output in one format. Formatting, which any thread may do, is apart from writing,
 * which must be in order.
 */
interface Sink {

  /** What is left to do for a document that no longer needs its CAS. */
  @FunctionalInterface
  interface Writing {
    void to(Output output) throws IOException;
  }

  /**
   * Formats a CAS.
   *
   * @param source what filled it, or null if that is not known
   */
  Writing format(JCas jcas, @Nullable Document source) throws IOException;

  /** Writes what comes before the first document. */
  default void open(Output output) throws IOException {}

  /** Says that the documents of another named input follow. */
  default void startInput(String name) {}

  /**
   * Says that a document follows that is not named in a corpus, although its reader may have given
   * it an ID.
   */
  default void startDocument(@Nullable String id) {}

  /** Says that a named document of a corpus follows. */
  default void startDocument(DocumentHeader header) {}

  /** Writes what it has kept back, since the input has paused. */
  default void flush(Output output) throws IOException {}

  /** Writes what comes after the last document. */
  default void finish(Output output) throws IOException {}
}

package org.spinney.corpus;

import java.io.Closeable;
import java.io.IOException;
import org.apache.uima.jcas.JCas;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.DocumentWriter;

/**
 * One output of a corpus run. Its file is opened at the first write, and appears only if nothing
 * failed.
 */
final class Destination implements Closeable {
  private final DocumentWriter writer;
  private volatile boolean abandoned;

  Destination(DocumentWriter writer) {
    this.writer = writer;
  }

  /** Opens the file, so that one that cannot be written fails before any parsing. */
  void start() throws IOException {
    writer.start();
  }

  /** Marks the start of one input among several. */
  void startDocument(String name) {
    writer.startInput(name);
  }

  /** Formats a document now, on the caller's thread, and returns the step that writes it. */
  Runner.Step render(Document document, JCas jcas) throws IOException {
    return unlessAbandoned(writer.format(jcas, document)::write);
  }

  /** Passes on all that has been written. */
  void flush() throws IOException {
    writer.flush();
  }

  /** Returns the step that completes the file. */
  Runner.Step commit() {
    return unlessAbandoned(writer::commit);
  }

  private Runner.Step unlessAbandoned(Runner.Step step) {
    return () -> {
      if (!abandoned) {
        step.run();
      }
    };
  }

  boolean isAbandoned() {
    return abandoned;
  }

  /** Drops the file, unless it is complete, and all that is still to be written to it. */
  @Override
  public void close() throws IOException {
    abandoned = true;
    writer.close();
  }
}

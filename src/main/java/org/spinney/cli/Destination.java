package org.spinney.cli;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.Format;
import org.spinney.uima.io.SentenceFormatter;
import org.spinney.uima.io.SentenceSink;

/** One output of a corpus run, and the format that its documents are written in. */
final class Destination implements Closeable {
  private final Format format;
  private final SentenceFormatter formatter;
  private final Output output;
  private final SentenceSink sink;

  /** Writes to a file, gzipped if its name says so, or to the console if {@code path} is null. */
  Destination(@Nullable Path path, Console console, Format format, SentenceFormatter formatter)
      throws IOException {
    this.format = format;
    this.formatter = formatter;
    output = new Output(path, console);
    sink = new SentenceSink(output.stream());
  }

  /** Marks the start of one input among several. */
  void startDocument(String name) {
    sink.startDocument(name);
  }

  /** Formats a document now, on the caller's thread, and returns the step that writes it. */
  Runner.Step render(Document document, JCas jcas) throws IOException {
    if (format == Format.XMI) {
      ByteArrayOutputStream xmi = new ByteArrayOutputStream();
      document.writeXmi(jcas, xmi);
      return () -> xmi.writeTo(output.stream());
    }
    List<SentenceFormatter.Entry> entries = formatter.format(jcas);
    return () -> {
      sink.write(entries);
      output.show();
    };
  }

  void commit() throws IOException {
    output.commit();
  }

  @Override
  public void close() throws IOException {
    output.close();
  }
}

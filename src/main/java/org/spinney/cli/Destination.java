package org.spinney.cli;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.format.AtomicFile;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.Format;
import org.spinney.uima.io.SentenceFormatter;
import org.spinney.uima.io.SentenceSink;

/** Where results go: standard output, or a file that appears only when it is complete. */
final class Destination implements Closeable {
  private final Format format;
  private final SentenceFormatter formatter;
  private final @Nullable AtomicFile file;
  private final OutputStream out;
  private final SentenceSink sink;

  /** Writes to a file, gzipped if its name says so, or to the console if {@code path} is null. */
  Destination(@Nullable Path path, Console console, Format format, SentenceFormatter formatter)
      throws IOException {
    this.format = format;
    this.formatter = formatter;
    file = path == null ? null : new AtomicFile(path);
    OutputStream plain =
        file == null ? new BufferedOutputStream(console.out(), 1 << 16) : file.stream();
    out =
        path != null && path.toString().endsWith(".gz")
            ? new GZIPOutputStream(plain, 1 << 16)
            : plain;
    sink = new SentenceSink(out);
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
      return () -> xmi.writeTo(out);
    }
    List<SentenceFormatter.Entry> entries = formatter.format(jcas);
    return () -> {
      sink.write(entries);
      if (file == null) {
        out.flush();
      }
    };
  }

  void commit() throws IOException {
    if (file == null) {
      out.flush();
    } else {
      out.close();
      file.commit();
      file.close();
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}

package org.spinney.uima.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.DocumentHeader;
import org.spinney.uima.convert.DocumentPart;
import org.spinney.uima.convert.SentenceException;

/**
 * Writes documents to one output, in any format. Any thread may format a document, but they must be
 * written in order. The output is opened when it is first needed.
 */
public final class DocumentWriter implements Closeable {
  private final IOSupplier<Output> opener;
  private final Sink sink;
  private @Nullable Output output;
  private @Nullable DocumentHeader current;

  /** A document that no longer needs its CAS. */
  @FunctionalInterface
  public interface Formatted {
    void write() throws IOException;
  }

  /** Prepares an output, which this closes. */
  public DocumentWriter(IOSupplier<Output> opener, WriteOptions options) {
    this(opener, options, new TypeSystemFiles());
  }

  /** Prepares one of a run's many outputs. */
  public DocumentWriter(
      IOSupplier<Output> opener, WriteOptions options, TypeSystemFiles typeSystems) {
    this(
        opener,
        switch (options.format()) {
          case XMI -> new XmiSink(typeSystems);
          case JSONL -> new JsonLinesSink(options);
          case VERTICAL -> new VerticalSink(options);
          default -> new SentenceSink(options);
        });
  }

  DocumentWriter(IOSupplier<Output> opener, Sink sink) {
    this.opener = opener;
    this.sink = sink;
  }

  /** Opens the output now, so that one that cannot be written fails before any parsing. */
  public void start() throws IOException {
    output();
  }

  private Output output() throws IOException {
    if (output == null) {
      output = opener.get();
      sink.open(output);
    }
    return output;
  }

  /**
   * Formats a CAS.
   *
   * @param source what filled it, or null if that is not known
   */
  public Formatted format(JCas jcas, @Nullable Document source) throws IOException {
    Sink.Writing writing;
    try {
      writing = sink.format(jcas, source);
    } catch (SentenceException e) {
      throw source == null ? e : source.locate(e);
    }
    Optional<DocumentPart> part = DocumentPart.of(jcas);
    return () -> {
      part.ifPresent(this::enter);
      write(writing);
    };
  }

  /** A later part starts its document if the first has failed. */
  void enter(DocumentPart part) {
    if (part.number() <= 1 || !part.header().equals(current)) {
      sink.startDocument(part.header());
    }
    current = part.header();
  }

  void write(Sink.Writing writing) throws IOException {
    writing.to(output());
    output().show();
  }

  /** Says that the documents of another named input follow. */
  public void startInput(String name) {
    sink.startInput(name);
  }

  /** Says that another document follows, which gets one {@code # newdoc}. */
  void startDocument(@Nullable String id) {
    sink.startDocument(id);
  }

  /** Passes on all that has been written, since the input has paused. */
  public void flush() throws IOException {
    write(sink::flush);
  }

  /** Ends the output. A file appears only now. */
  public void commit() throws IOException {
    sink.finish(output());
    output().commit();
  }

  @Override
  public void close() throws IOException {
    if (output != null) {
      output.close();
    }
  }
}

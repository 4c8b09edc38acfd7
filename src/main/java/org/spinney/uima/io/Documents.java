package org.spinney.uima.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.spinney.format.Format;
import org.spinney.format.TextInput;

/** The documents of one input. Closing it closes the input. */
public interface Documents extends Closeable {

  /** Returns the next document, or null at the end. */
  @Nullable Document next() throws IOException;

  /** Starts to read a stream. */
  static Documents open(InputStream stream, Origin origin, ReadOptions options) throws IOException {
    Format format = options.format();
    return format == null
        ? new RecognisedDocuments(stream, origin, options)
        : open(stream, origin, format, options);
  }

  /** Starts to read a stream in a format, whichever the options name. */
  static Documents open(InputStream stream, Origin origin, Format format, ReadOptions options)
      throws IOException {

    if (format == Format.XMI) {
      return new Xmi(stream, origin, options);
    }
    if (options.offsets() && !format.isText() && !format.hasRecords()) {
      LoggerFactory.getLogger(Documents.class)
          .warn("{}: is not text, so it gets no offsets", origin.name());
    }
    return open(new TextInput(stream, origin.name(), options.encoding()), origin, format, options);
  }

  /** Starts to read characters, in any format but XMI. */
  static Documents open(TextInput input, Origin origin, Format format, ReadOptions options) {
    return switch (format) {
      case CONLLU, CONLLUP, CONLLX, CONLL09 ->
          new ConllDocuments(input, origin, format.dialect(), options);
      case PTB -> TreeDocuments.ofTrees(input, origin, options);
      case SPINAL -> TreeDocuments.ofDerivations(input, origin, options);
      case NBEST -> TreeDocuments.ofLists(input, origin, options);
      case HTML, JSONL, CSV, TSV, TEI, VERTICAL ->
          new RecordDocuments(input, origin, format, options);
      default -> new TextDocuments(input, origin, format.layout(), options);
    };
  }
}

package org.spinney.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.spinney.files.Output;
import org.spinney.format.DocumentHeader;
import org.spinney.format.Excerpt;
import org.spinney.format.TextInput;
import org.spinney.pipeline.Dispatcher;
import org.spinney.pipeline.Failures;
import org.spinney.uima.convert.DocumentPart;
import org.spinney.uima.io.ConllSpool;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.DocumentWriter;
import org.spinney.uima.io.Documents;
import org.spinney.uima.io.Origin;
import org.spinney.uima.io.RecordDocument;

/** Parses one piece, into the result of its file or into a spool. */
final class PieceParser {
  private final Piece piece;
  private final Origin origin;
  private final Dispatcher engines;
  private final Reading reading;
  private final DocumentWriter writer;
  private final List<Failure> failedRecords = new ArrayList<>();

  PieceParser(Piece piece, Dispatcher engines, Reading reading, OutputStream out) {
    this.piece = piece;
    this.engines = engines;
    this.reading = reading;
    origin = piece.file().origin();
    writer =
        piece instanceof Piece.Whole
            ? new DocumentWriter(
                () -> new Output(null, out), ConllSpool.OPTIONS.ofInput(origin.id()))
            : ConllSpool.writer(out);
  }

  /** Writes the piece, and returns those of its records that failed. */
  List<Failure> parse(Storage storage) throws IOException, UIMAException {
    if (piece instanceof Piece.Part part) {
      parseExcerpts(part);
    } else if (piece instanceof Piece.Records records) {
      for (Piece.Records.Item item : records.items()) {
        parse(new RecordDocument(item.record(), origin, item.number(), item.language(), false));
      }
    } else {
      try (InputStream in = storage.open(piece.file());
          Documents documents = Documents.open(in, origin, reading.options(piece.file()))) {
        for (Document next = documents.next(); next != null; next = documents.next()) {
          parse(next);
        }
      }
    }
    writer.commit();
    return failedRecords;
  }

  private void parseExcerpts(Piece.Part part) throws IOException, UIMAException {
    boolean first = part.index() == 0;
    for (Excerpt excerpt : part.excerpts()) {
      try (Documents documents =
          Documents.open(
              TextInput.of(excerpt, origin.name()), origin, part.format(), reading.options(part))) {
        Document document = Objects.requireNonNull(documents.next());
        JCas jcas = engines.process(document);
        if (reading.documentIds() && first) {
          // All the sentences that follow in the file are of this document too.
          new DocumentPart(new DocumentHeader(origin.id(), Map.of()), 1).addTo(jcas);
        }
        writer.format(jcas, document).write();
      }
      first = false;
    }
  }

  private void parse(Document document) throws IOException, UIMAException {
    DocumentWriter.Formatted formatted;
    try {
      formatted = writer.format(engines.process(document), document);
    } catch (IOException | UIMAException e) {
      if (document.recordPlace().isEmpty() || Failures.endsRun(e)) {
        throw e;
      }
      failedRecords.add(
          new Failure(origin.name(), Failures.describeAt(document.recordPlace().get(), e)));
      return;
    }
    formatted.write();
  }
}

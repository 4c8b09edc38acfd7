package org.spinney.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.spinney.files.Output;
import org.spinney.format.Excerpt;
import org.spinney.format.TextInput;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Worker;
import org.spinney.uima.io.ConllSpool;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.DocumentWriter;
import org.spinney.uima.io.Documents;
import org.spinney.uima.io.Origin;
import org.spinney.uima.io.ReadOptions;

/**
 * Parses the pieces of one partition with one engine, except for those that an earlier attempt
 * finished. The engines of an executor share their models, as all engines in a JVM do.
 */
record PartitionParser(
    AnalysisEngineDescription description, Reading reading, Storage storage, Workspace workspace)
    implements FlatMapFunction<Iterator<Piece>, Outcome> {

  @Override
  public Iterator<Outcome> call(Iterator<Piece> pieces) throws IOException, UIMAException {
    if (!pieces.hasNext()) {
      return Collections.emptyIterator();
    }
    Worker worker = new Pipeline(description).newWorker();
    List<Outcome> outcomes = new ArrayList<>();
    try {
      while (pieces.hasNext()) {
        outcomes.add(parse(pieces.next(), worker));
      }
      worker.complete();
    } finally {
      worker.destroy();
    }
    return outcomes.iterator();
  }

  private Outcome parse(Piece piece, Worker worker) throws IOException {
    CorpusFile file = piece.file();
    if (piece instanceof Piece.Unreadable rest) {
      return new Outcome(file, rest.index(), file.result(), rest.cause());
    } else if (piece instanceof Piece.Part part) {
      return write(file, part.index(), workspace.spool(part), out -> parsePart(part, worker, out));
    }
    return write(file, 0, file.result(), out -> parseWhole(file, worker, out));
  }

  private Outcome write(CorpusFile file, int index, URI target, Storage.Content content)
      throws IOException {
    return Outcome.of(
        file, index, target, () -> storage.writeOnce(target, workspace.newDraft(), content));
  }

  private void parseWhole(CorpusFile file, Worker worker, OutputStream out)
      throws IOException, UIMAException {
    DocumentWriter writer = new DocumentWriter(() -> new Output(null, out), ConllSpool.OPTIONS);
    ReadOptions options =
        new ReadOptions(
            file.format(reading.from()), null, true, false, false, reading.languageChoice());
    try (InputStream in = storage.open(file);
        Documents documents = Documents.open(in, Origin.named(file.source()), options)) {
      for (Document document = documents.next(); document != null; document = documents.next()) {
        writer.format(worker.process(document), document).write();
      }
    }
    writer.commit();
  }

  private static void parsePart(Piece.Part part, Worker worker, OutputStream out)
      throws IOException, UIMAException {
    Origin origin = Origin.named(part.file().source());
    DocumentWriter writer = ConllSpool.writer(out);
    ReadOptions whole =
        new ReadOptions(
            part.format(), null, true, true, false, text -> Optional.ofNullable(part.language()));
    for (Excerpt excerpt : part.excerpts()) {
      try (Documents documents =
          Documents.open(TextInput.of(excerpt, origin.name()), origin, part.format(), whole)) {
        Document document = Objects.requireNonNull(documents.next());
        writer.format(worker.process(document), document).write();
      }
    }
    writer.commit();
  }
}

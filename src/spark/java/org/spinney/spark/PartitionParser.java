package org.spinney.spark;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import org.spinney.pipeline.Dispatcher;
import org.spinney.pipeline.ModelChoice;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Pipelines;
import org.spinney.store.Catalogue;

/**
 * Parses the pieces of one partition, except for those that an earlier attempt finished. The
 * engines of an executor share their models, as all engines in a JVM do.
 *
 * @param description null if each document's language chooses its pipeline
 * @param enhanced whether a pipeline that is chosen in that way gets the enhancer
 */
record PartitionParser(
    @Nullable AnalysisEngineDescription description,
    boolean enhanced,
    Reading reading,
    Storage storage,
    Workspace workspace)
    implements FlatMapFunction<Iterator<Piece>, Outcome> {

  @Override
  public Iterator<Outcome> call(Iterator<Piece> pieces) throws IOException, UIMAException {
    if (!pieces.hasNext()) {
      return Collections.emptyIterator();
    }
    Dispatcher engines =
        new Dispatcher(
            description == null
                ? new ModelChoice(new Catalogue(reading.models()), null, enhanced)
                    .loadAll(null, false, pipeline -> {})
                : Pipelines.always(new Pipeline(description)));
    List<Outcome> outcomes = new ArrayList<>();
    try {
      while (pieces.hasNext()) {
        outcomes.add(parse(pieces.next(), engines));
      }
      engines.complete();
    } finally {
      engines.destroy();
    }
    return outcomes.iterator();
  }

  private Outcome parse(Piece piece, Dispatcher engines) throws IOException {
    CorpusFile file = piece.file();
    if (piece instanceof Piece.Unreadable rest) {
      return new Outcome(file, rest.index(), file.result(), rest.cause());
    }
    URI target = piece instanceof Piece.Whole ? file.result() : workspace.spool(piece);
    return Outcome.of(
        file,
        piece.index(),
        target,
        () ->
            storage.writeOnce(
                target,
                workspace.newDraft(),
                out -> {
                  PieceParser parser = new PieceParser(piece, engines, reading, out);
                  workspace.addFailedRecords(piece, parser.parse(storage), storage);
                }));
  }
}

package org.spinney.corpus;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.function.IOSupplier;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Offer;
import org.spinney.files.Output;
import org.spinney.format.Excerpt;
import org.spinney.format.Format;
import org.spinney.format.TextInput;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Pool;
import org.spinney.pipeline.Worker;
import org.spinney.store.Catalogue;
import org.spinney.uima.PosTagger;
import org.spinney.uima.Segmenter;
import org.spinney.uima.io.Document;
import org.spinney.uima.io.DocumentWriter;
import org.spinney.uima.io.Documents;
import org.spinney.uima.io.Origin;
import org.spinney.uima.io.ReadOptions;
import org.spinney.uima.io.WriteOptions;

/**
 * Parses short inputs for many callers at once, as the command line would. Each kind of request has
 * a pool of pipelines, which is loaded on first use.
 */
public final class ParseService implements AutoCloseable {
  /** So many kinds of request stay loaded. Their models stay in any case. */
  private static final int MAX_POOLS = 48;

  private static final Origin ORIGIN = Origin.named("request");

  private final Catalogue catalogue;
  private final Map<Kind, Slot> pools = new LinkedHashMap<>(MAX_POOLS, 0.75f, true);

  /** All of a request that its engines' parameters depend on. */
  private record Kind(
      Offer.Choice model, int trees, boolean page, Set<ParseRequest.Option> options) {}

  private record Loaded(Pipeline pipeline, Pool<Worker> copies) {}

  /** What was written, and in which format. */
  public record Result(byte[] bytes, Format format) {}

  /** The place of one pool, which is also the lock under which it is loaded. */
  private static final class Slot {
    private volatile @Nullable Loaded loaded;
    private volatile boolean closed;

    synchronized Loaded get(IOSupplier<Pipeline> loader) throws IOException, UIMAException {
      Loaded known = loaded;
      if (known == null) {
        Pipeline pipeline = loader.get();
        known = new Loaded(pipeline, new Pool<>(pipeline::newWorker));
        loaded = known;
      }
      if (closed) {
        known.copies().close();
      }
      return known;
    }

    void close() {
      closed = true;
      Loaded known = loaded;
      if (known != null) {
        known.copies().close();
      }
    }
  }

  public ParseService(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Parses a text. Interrupting the thread ends that at the next sentence. */
  public Result parse(ParseRequest request, String text) throws IOException, UIMAException {
    CorpusJob job = request.job();
    if (request.has(ParseRequest.Option.ENHANCED)) {
      job.requireRoomForGraphs();
    }
    Loaded loaded =
        slot(new Kind(request.model(), job.trees(), job.isPage(), request.options()))
            .get(() -> load(request));
    Format format = job.outputFormat(PipelineChoice.defaultFormat(loaded.pipeline()));
    job.requireRoom(format);
    ReadOptions reading =
        job.readOptions(
            loaded.pipeline(), format, unused -> Optional.of(request.model().language()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Documents documents =
            Documents.open(
                TextInput.of(new Excerpt(text, 1), ORIGIN.name()),
                ORIGIN,
                request.from(),
                reading);
        DocumentWriter writer =
            new DocumentWriter(
                () -> new Output(null, out),
                new WriteOptions(format, job.trees(), job.confidence()))) {
      for (Document next = documents.next(); next != null; next = documents.next()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException();
        }
        Document document = next;
        loaded.copies().use(worker -> writer.format(worker.process(document), document)).write();
      }
      writer.commit();
    }
    return new Result(out.toByteArray(), format);
  }

  private synchronized Slot slot(Kind kind) {
    Slot slot = pools.computeIfAbsent(kind, unused -> new Slot());
    if (pools.size() > MAX_POOLS) {
      Iterator<Slot> leastRecent = pools.values().iterator();
      leastRecent.next().close();
      leastRecent.remove();
    }
    return slot;
  }

  private Pipeline load(ParseRequest request) throws IOException {
    String location = catalogue.location();
    Pipeline pipeline =
        new PipelineChoice(
                request.model().pipeline(),
                location == null ? null : Path.of(location),
                request.model().language(),
                request.has(ParseRequest.Option.RETAG),
                null,
                request.has(ParseRequest.Option.KEEP_ARCS),
                request.has(ParseRequest.Option.ENHANCED),
                List.of())
            .load(request.job())
            .usual();
    if (request.has(ParseRequest.Option.TOKENS_ALONE)) {
      pipeline.endWith(engine -> engine.is(Segmenter.class));
    } else if (request.has(ParseRequest.Option.TAGS_ALONE)) {
      pipeline.endWith(engine -> engine.parameters().contains(PosTagger.PARAM_RETAG));
    }
    return pipeline;
  }

  @Override
  public synchronized void close() {
    pools.values().forEach(Slot::close);
    pools.clear();
  }
}

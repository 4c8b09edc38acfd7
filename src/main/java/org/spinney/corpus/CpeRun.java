package org.spinney.corpus;

import java.io.IOException;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.util.CasPool;
import org.spinney.format.FormatException;
import org.spinney.learn.Progress;
import org.spinney.pipeline.Cpe;
import org.spinney.pipeline.CpeProcessors;
import org.spinney.pipeline.CpeReader;
import org.spinney.pipeline.Failures;

/**
 * Runs a CPE. Unlike UIMA's own manager, it gives the writers the documents in the order in which
 * they were read, and it does not report success after a reader has failed.
 */
public final class CpeRun {
  private final Cpe cpe;
  private final int threads;
  private final Progress progress;
  private final FailureReport failures;

  public CpeRun(Cpe cpe, int threads, Surroundings surroundings) {
    this.cpe = cpe;
    this.threads = threads;
    progress = surroundings.progress();
    failures = new FailureReport(surroundings.notices());
  }

  /** Returns the message of each document that failed. */
  public List<String> run() throws Exception {
    try (CpeReader reader = cpe.newReader();
        Runner<CpeProcessors> runner = new Runner<>(cpe::newAnalysers, threads)) {
      CpeProcessors writers = cpe.newWriters();
      try {
        progress.start("processing", reader.total());
        reader.onBrokenRecord(fault -> failures.reportRecord("", fault));
        long read = feed(reader, runner, writers);
        runner.finish();
        writers.complete();
        return failures.finish(read, "documents");
      } finally {
        writers.destroy();
      }
    }
  }

  private long feed(CpeReader reader, Runner<CpeProcessors> runner, CpeProcessors writers)
      throws Exception {
    CasPool cases = cpe.newCases(runner.capacity());
    long read = 0;
    while (read != cpe.limit() && reader.hasNext()) {
      CAS cas = cases.getCas();
      try {
        reader.read(cas);
      } catch (IOException | UIMAException | RuntimeException e) {
        runner.drain();
        throw new FormatException(
            reader.name(cas, read + 1),
            "the reader failed, so the run stops: " + Failures.describe(Failures.cause(e)));
      }
      String name = reader.name(cas, ++read);
      runner.submit(
          analysers -> {
            analysers.process(cas);
            return () -> writers.process(cas);
          },
          failure -> failures.report(name, failure));
      runner.then(
          () -> {
            cases.releaseCas(cas);
            progress.step();
          });
    }
    if (read == 0 && cpe.limit() != 0) {
      throw new FormatException(Cpe.READER, "it found no documents; check its parameters");
    }
    return read;
  }
}

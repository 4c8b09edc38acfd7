package org.spinney.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.spinney.format.FormatException;
import org.spinney.format.records.CorpusRecord;
import org.spinney.pipeline.Failures;
import org.spinney.uima.io.Documents;
import org.spinney.uima.io.RecordDocument;

/** Reads the records of a large file once, and hands them on in pieces. */
final class RecordCutter implements Iterator<Piece> {
  private final CorpusFile file;
  private final Documents records;
  private int count;
  private boolean ended;

  RecordCutter(CorpusFile file, Documents records) {
    this.file = file;
    this.records = records;
  }

  @Override
  public boolean hasNext() {
    return !ended;
  }

  @Override
  public Piece next() {
    int index = count++;
    try {
      return new Piece.Records(file, index, read());
    } catch (FormatException e) {
      ended = true;
      return new Piece.Unreadable(file, index, Failures.describe(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Piece.Records.Item> read() throws IOException {
    List<Piece.Records.Item> items = new ArrayList<>();
    for (long room = Cutter.pieceLength(file); room > 0 && !ended; room--) {
      if (records.next() instanceof RecordDocument next) {
        items.add(new Piece.Records.Item(next.record(), next.number(), next.code()));
        room -=
            next.record() instanceof CorpusRecord.Text text ? text.passage().text().length() : 0;
      } else {
        ended = true;
      }
    }
    return items;
  }
}

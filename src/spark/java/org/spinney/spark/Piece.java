package org.spinney.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Excerpt;
import org.spinney.format.Format;
import org.spinney.format.records.CorpusRecord;

/** What a task parses at a time. */
sealed interface Piece extends Serializable {
  CorpusFile file();

  /** Returns its place in its file, from 0. */
  default int index() {
    return 0;
  }

  /** A file that is not cut. Its CoNLL-U is its result. */
  record Whole(CorpusFile file) implements Piece {}

  /**
   * Some documents in a row of a file, which go to a spool. The language is that of the whole file,
   * if it has one.
   */
  record Part(
      CorpusFile file, int index, Format format, @Nullable String language, List<Excerpt> excerpts)
      implements Piece {}

  /** Some records in a row of a file, which go to a spool. */
  record Records(CorpusFile file, int index, List<Item> items) implements Piece {

    /** A record with its number in the file, and its language if that is known. */
    record Item(CorpusRecord record, long number, @Nullable String language)
        implements Serializable {}
  }

  /** The rest of a file, which could not be read. */
  record Unreadable(CorpusFile file, int index, String cause) implements Piece {}
}

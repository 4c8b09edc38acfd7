package org.spinney.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Excerpt;
import org.spinney.format.Format;

/** What a task parses at a time. */
sealed interface Piece extends Serializable {
  CorpusFile file();

  /** A file that is not cut. Its CoNLL-U is its result. */
  record Whole(CorpusFile file) implements Piece {}

  /**
   * Some documents in a row of a file, which go to a spool. The index counts from 0, and the
   * language is that of the whole file, if it has one.
   */
  record Part(
      CorpusFile file, int index, Format format, @Nullable String language, List<Excerpt> excerpts)
      implements Piece {}

  /** The rest of a file, which could not be read. */
  record Unreadable(CorpusFile file, int index, String cause) implements Piece {}
}

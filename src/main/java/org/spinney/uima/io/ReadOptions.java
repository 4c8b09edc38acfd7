package org.spinney.uima.io;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;

/**
 * How to read.
 *
 * @param format the format, or null to go by each file's ending and content
 * @param encoding the encoding, or null to detect it
 * @param readArcs whether the arcs of a CoNLL file become annotations
 * @param whole whether a file is one document however long it is, instead of a stream of passages
 * @param offsets whether each document of text says where in its file it lies, for the writer
 * @param language gives each input its language. All the documents that a file is cut into get the
 *     same
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable Charset encoding,
    boolean readArcs,
    boolean whole,
    boolean offsets,
    LanguageChoice language) {
  /** Leaves the language open. */
  public ReadOptions(
      @Nullable Format format,
      @Nullable Charset encoding,
      boolean readArcs,
      boolean whole,
      boolean offsets) {
    this(format, encoding, readArcs, whole, offsets, LanguageChoice.NONE);
  }
}

package org.spinney.format.records;

import java.io.Serializable;
import java.util.List;
import org.spinney.format.DocumentHeader;
import org.spinney.format.FormatException;
import org.spinney.format.Passage;
import org.spinney.syntax.SurfaceToken;

/** What a corpus file holds next. */
public sealed interface CorpusRecord extends Serializable {

  /**
   * A document, or a part of a long one.
   *
   * @param part its number, from 1
   * @param passage its text, with its offset in that of the whole document, and the line of the
   *     file that it starts on
   * @param tokens those that the file gives, in groups; none if it gives running text
   * @param hasSentences whether those groups are sentences
   */
  record Text(
      DocumentHeader header,
      int part,
      Passage passage,
      List<List<SurfaceToken>> tokens,
      boolean hasSentences)
      implements CorpusRecord {}

  /** A record that cannot be read. Those after it can. */
  record Broken(FormatException fault) implements CorpusRecord {}
}

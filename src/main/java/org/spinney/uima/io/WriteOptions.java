package org.spinney.uima.io;

import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.format.Passage;

/**
 * How to write.
 *
 * @param k how many candidates of each sentence to write, with rank, score and probability; or 0 to
 *     write the DKPro annotations
 * @param confidence whether to add {@code HeadProb} to MISC
 * @param input the path of the one input, if this is one of a folder of results
 */
public record WriteOptions(Format format, int k, boolean confidence, @Nullable String input) {

  /** For an output that has all of a corpus. */
  public WriteOptions(Format format, int k, boolean confidence) {
    this(format, k, confidence, null);
  }

  /** Returns these options for the result of one input in a folder of results. */
  public WriteOptions ofInput(String path) {
    return new WriteOptions(format, k, confidence, path);
  }

  /** Takes where a document's text lies, if its tokens are to have offsets. */
  SentenceFormatter formatter(@Nullable Passage passage) {
    return switch (format) {
      case PTB -> new PennFormatter(k);
      case HTML -> new HtmlFormatter(k);
      case SPINAL -> new SpinalFormatter(k);
      default -> new ConllFormatter(format, k, confidence, passage);
    };
  }
}

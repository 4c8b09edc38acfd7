package org.spinney.uima.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Passages;
import org.spinney.format.TextInput;

/** Raw text, as passages of a few thousand characters or as a whole. */
final class TextDocuments implements Documents {
  private final Passages passages;
  private final Metadata metadata;
  private final boolean whole;

  TextDocuments(TextInput input, boolean whole) {
    this.passages = new Passages(input);
    this.metadata = new Metadata(input.name());
    this.whole = whole;
  }

  @Override
  public @Nullable Document next() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String passage = passages.next();
        passage != null;
        passage = whole ? passages.next() : null) {
      text.append(passage);
    }
    return text.isEmpty() && !metadata.isFirst() ? null : metadata.next(text.toString());
  }

  @Override
  public void close() throws IOException {
    passages.close();
  }
}

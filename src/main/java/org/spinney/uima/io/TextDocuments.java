package org.spinney.uima.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.format.Layout;
import org.spinney.format.Passage;
import org.spinney.format.Passages;
import org.spinney.format.TextInput;
import org.spinney.syntax.Spacing;
import org.spinney.uima.convert.Segments;
import org.spinney.uima.convert.Zone;

/** Raw text, as passages of a few thousand characters or as a whole. */
final class TextDocuments implements Documents {
  private static final Logger LOG = LoggerFactory.getLogger(TextDocuments.class);

  private final Passages passages;
  private final Metadata metadata;
  private final Layout layout;
  private final String name;
  private boolean warned;
  private final ReadOptions options;

  TextDocuments(TextInput input, Origin origin, Layout layout, ReadOptions options) {
    this.passages = new Passages(input, layout);
    this.metadata = new Metadata(origin, options);
    this.layout = layout;
    name = input.name();
    this.options = options;
  }

  @Override
  public @Nullable Document next() throws IOException {
    Passage next = options.whole() ? null : passages.next();
    if (next == null && !metadata.isFirst()) {
      return null;
    }
    Passage passage = next == null ? passages.rest() : next;
    warnOfControls(passage);
    return metadata.next(
        passage,
        options.offsets(),
        jcas -> Segments.addLines(jcas, new Zone(0, passage.text().length()), layout));
  }

  private void warnOfControls(Passage passage) {
    for (int i = 0; !warned && i < passage.text().length(); i++) {
      if (Spacing.isControl(passage.text().charAt(i))) {
        LOG.warn("{}:{}: control characters are read as spaces", name, passage.lineAt(i));
        warned = true;
      }
    }
  }

  @Override
  public void close() throws IOException {
    passages.close();
  }
}

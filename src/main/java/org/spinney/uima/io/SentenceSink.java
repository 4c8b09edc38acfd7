package org.spinney.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.ConllColumns;
import org.spinney.format.DocumentHeader;
import org.spinney.format.FormatException;
import org.spinney.format.SentenceIds;
import org.spinney.syntax.Spacing;

/** Writes formatted sentences in order, and numbers those that have no {@code sent_id}. */
final class SentenceSink implements Sink {
  private static final String NEW_DOCUMENT = "# newdoc";
  private static final Pattern OWN_HEADING = Pattern.compile("(?md)^#\\s*newdoc\\b");
  private static final String NEW_PARAGRAPH = "# newpar\n";

  private final WriteOptions options;
  private @Nullable ConllColumns columns;
  private long sentences;
  private final SentenceIds ids;
  private String heading = NEW_DOCUMENT + "\n";

  /** Whether a sentence that was read from CoNLL-U gets the heading too, unless it has its own. */
  private boolean headsAny;

  SentenceSink(WriteOptions options) {
    this.options = options;
    ids = new SentenceIds(options.input());
  }

  @Override
  public Writing format(JCas jcas, @Nullable Document source) throws FormatException {
    List<SentenceFormatter.Entry> entries =
        options.formatter(source == null ? null : source.passage(jcas)).format(jcas);
    return output -> write(entries, output);
  }

  @Override
  public void open(Output output) throws IOException {
    output.stream().write(options.formatter(null).opening().getBytes(UTF_8));
  }

  @Override
  public void finish(Output output) throws IOException {
    output.stream().write(options.formatter(null).closing().getBytes(UTF_8));
  }

  /** The sentences of a treebank are left as they are. */
  @Override
  public void startInput(@Nullable String id) {
    heading = NEW_DOCUMENT + (id == null ? "" : " id = " + Spacing.collapse(id)) + "\n";
    ids.start(null);
  }

  /** Its heading is written whatever its sentences were read from. */
  @Override
  public void startDocument(@Nullable String id) {
    startInput(id);
    headsAny = true;
  }

  @Override
  public void startDocument(DocumentHeader header) {
    heading = header.comments();
    headsAny = true;
    ids.start(header.id());
  }

  void write(List<SentenceFormatter.Entry> entries, Output output) throws IOException {
    for (SentenceFormatter.Entry entry : entries) {
      declare(entry.columns(), output);
      sentences++;
      String id = ids.next();
      for (int i = 0; i < entry.blocks().size(); i++) {
        String block = headed(entry, entry.blocks().get(i));
        String whole =
            switch (entry.heading()) {
              case NONE -> block;
              case SENT_ID, NEW_SENTENCE ->
                  numbered(block, id + SentenceFormatter.Entry.idSuffix(i));
              case INDEX -> "0 0 " + sentences + "\n" + block;
            };
        output.stream().write(whole.getBytes(UTF_8));
        heading = "";
      }
    }
  }

  /** Names the columns before the first sentence, and holds all others to them. */
  private void declare(@Nullable ConllColumns next, Output output) throws IOException {
    if (next == null) {
      return;
    }
    if (columns == null) {
      columns = next;
      output.stream().write((next.isDeclared() ? next.header() : "").getBytes(UTF_8));
    } else if (!next.names().equals(columns.names())) {
      throw new FormatException(
          output.name(),
          "one file cannot have both the columns "
              + columns
              + " and "
              + next
              + "; write to a folder");
    }
  }

  private String headed(SentenceFormatter.Entry entry, String block) {
    if (heading.isEmpty() || entry.columns() == null) {
      return block;
    }
    if (entry.heading() == SentenceFormatter.Heading.NEW_SENTENCE) {
      return heading + (block.startsWith(NEW_PARAGRAPH) ? "" : NEW_PARAGRAPH) + block;
    }
    return headsAny && !OWN_HEADING.matcher(block).find() ? heading + block : block;
  }

  /** The identifier follows the comments that start a document or a paragraph. */
  private static String numbered(String block, String id) {
    int at = 0;
    while (block.startsWith(NEW_DOCUMENT, at)
        || block.startsWith("# meta::", at)
        || block.startsWith("# newpar", at)) {
      at = block.indexOf('\n', at) + 1;
    }
    if (block.startsWith("# sent_id = ", at)) {
      return block;
    }

    return block.substring(0, at) + "# sent_id = " + id + "\n" + block.substring(at);
  }
}

package org.spinney.train;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.cluster.RawText;
import org.spinney.files.Input;
import org.spinney.format.Format;
import org.spinney.format.Layout;
import org.spinney.format.Lines;
import org.spinney.format.Passage;
import org.spinney.format.Passages;
import org.spinney.format.Recognised;
import org.spinney.format.TextInput;
import org.spinney.format.records.CorpusRecord;
import org.spinney.format.records.FieldNames;
import org.spinney.format.records.Records;
import org.spinney.options.Choices;
import org.spinney.segment.SegmenterModel;
import org.spinney.segment.TextCounts;
import org.spinney.syntax.Spacing;

/** Unlabelled text to learn from. */
public final class RawFiles {
  private static final Logger LOG = LoggerFactory.getLogger(RawFiles.class);

  private static final int BATCH_PASSAGES = 64;

  private final List<Input> inputs;
  private final @Nullable Charset encoding;

  /** The content of the inputs that can be read only once, if they are needed twice. */
  private final Map<Input, byte[]> kept = new HashMap<>();

  private final Set<String> warnings = ConcurrentHashMap.newKeySet();
  private FieldNames fields = FieldNames.DEFAULT;

  /** Takes text that is read once, in an encoding or, if that is null, in the one detected. */
  public RawFiles(List<Input> inputs, @Nullable Charset encoding) {
    this.inputs = inputs;
    this.encoding = encoding;
  }

  /** Takes text that is read several times. What comes from a pipe is held in memory. */
  static RawFiles rereadable(List<Input> inputs, @Nullable Charset encoding) throws IOException {
    RawFiles files = new RawFiles(inputs, encoding);
    for (Input input : inputs) {
      Path file = input.file();
      if (file == null || !Files.isRegularFile(file)) {
        try (InputStream pipe = input.open()) {
          files.kept.put(input, pipe.readAllBytes());
        }
      }
    }
    return files;
  }

  /** Sets the field that holds the text of a table or of JSON Lines, or null for the usual one. */
  public RawFiles textField(@Nullable String name) {
    fields = new FieldNames(name, null);
    return this;
  }

  /** Adds running text to some counts. */
  void countInto(TextCounts counts) throws IOException {
    read(counts::add);
  }

  /** Adds running text to a collection, as a segmenter splits it. */
  public void segmentInto(RawText text, SegmenterModel segmenter) throws IOException {
    List<String> batch = new ArrayList<>();
    Runnable segmenting =
        () -> {
          batch.parallelStream().map(segmenter::segment).toList().stream()
              .flatMap(passage -> passage.sentences().stream())
              .forEach(
                  tokens ->
                      text.add(tokens.stream().flatMap(token -> token.words().stream()).toList()));
          batch.clear();
        };
    read(
        passage -> {
          batch.add(passage);
          if (batch.size() == BATCH_PASSAGES) {
            segmenting.run();
          }
        });
    segmenting.run();
  }

  private void read(Consumer<String> texts) throws IOException {
    for (Input input : inputs) {
      Recognised found = recognise(input);
      try (TextInput text = new TextInput(found.stream(), input.name(), encoding)) {
        if (found.format().hasRecords()) {
          read(Records.open(text, found.format(), input.name(), fields), texts);
        } else {
          read(new Passages(text, Layout.TEXT), texts);
        }
      }
    }
  }

  private static void read(Passages passages, Consumer<String> texts) throws IOException {
    for (Passage next = passages.next(); next != null; next = passages.next()) {
      texts.accept(next.text());
    }
  }

  private void read(Records records, Consumer<String> texts) throws IOException {
    for (CorpusRecord next = records.next(); next != null; next = records.next()) {
      if (next instanceof CorpusRecord.Text record) {
        texts.accept(record.passage().text());
      } else if (next instanceof CorpusRecord.Broken broken) {
        warnOnce(broken.fault().getMessage() + "; the record is passed over");
      }
    }
  }

  /** Adds text that has a sentence on each line, and spaces between its words. */
  public void splitInto(RawText text) throws IOException {
    for (Input input : inputs) {
      Recognised found = recognise(input);
      if (found.format().hasRecords()) {
        warnOfResemblance(input, Choices.name(found.format()));
      }
      try (Lines lines = new Lines(new TextInput(found.stream(), input.name(), encoding))) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          String words = Spacing.collapse(line);
          text.add(words.isEmpty() ? List.of() : List.of(words.split(" ")));
        }
      }
    }
  }

  private Recognised recognise(Input input) throws IOException {
    byte[] content = kept.get(input);
    Recognised found =
        Recognised.of(
            content == null ? input.open() : new ByteArrayInputStream(content),
            input.name(),
            encoding);
    String resemblance = found.format() == Format.TEXT ? found.resemblance() : "a treebank";
    if (resemblance != null && !found.format().hasRecords()) {
      warnOfResemblance(input, resemblance);
    }
    return found;
  }

  private void warnOfResemblance(Input input, String resemblance) {
    warnOnce(input.name() + ": looks like " + resemblance + ", but is read as raw text");
  }

  /** The text may be read several times. */
  private void warnOnce(String warning) {
    if (warnings.add(warning)) {
      LOG.warn("{}", warning);
    }
  }
}

package org.spinney.format.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinney.format.Excerpt;
import org.spinney.format.Format;
import org.spinney.format.TextInput;

/** What the reader of a format makes of some text. */
record Read(List<CorpusRecord.Text> texts, List<String> faults) {

  static Read of(Format format, String content) throws IOException {
    return of(format, content, FieldNames.DEFAULT);
  }

  static Read of(Format format, String content, FieldNames names) throws IOException {
    Read read = new Read(new ArrayList<>(), new ArrayList<>());
    try (Records records =
        Records.open(TextInput.of(new Excerpt(content, 1), "in"), format, "file", names)) {
      for (CorpusRecord next = records.next(); next != null; next = records.next()) {
        if (next instanceof CorpusRecord.Text text) {
          read.texts.add(text);
        } else if (next instanceof CorpusRecord.Broken broken) {
          read.faults.add(broken.fault().getMessage());
        }
      }
    }
    return read;
  }

  /** Returns the ID, the fields and the text of each record. */
  List<String> documents() {
    return texts.stream()
        .map(
            text -> text.header().id() + " " + text.header().fields() + " " + text.passage().text())
        .toList();
  }

  /** Returns the text of the one document, from all its parts. */
  String text() {
    assertThat(faults).isEmpty();
    assertThat(texts)
        .extracting(CorpusRecord.Text::part)
        .isEqualTo(IntStream.rangeClosed(1, texts.size()).boxed().toList());
    return texts.stream().map(text -> text.passage().text()).collect(Collectors.joining());
  }
}

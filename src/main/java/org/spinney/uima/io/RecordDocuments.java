package org.spinney.uima.io;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.format.TextInput;
import org.spinney.format.records.CorpusRecord;
import org.spinney.format.records.Records;
import org.spinney.store.LanguageCodes;
import org.spinney.uima.convert.DocumentLanguage;

/** The documents of a table, of JSON Lines, or of another format that has records. */
public final class RecordDocuments implements Documents {
  private final Records records;
  private final Origin origin;
  private final ReadOptions options;
  private long count;
  private Optional<String> language = Optional.empty();

  RecordDocuments(TextInput input, Origin origin, Format format, ReadOptions options) {
    records = Records.open(input, format, origin.id(), options.fields());
    this.origin = origin;
    this.options = options;
  }

  @Override
  public @Nullable Document next() throws IOException {
    CorpusRecord record = records.next();
    if (record instanceof CorpusRecord.Text text) {
      language = language(text, language, options.language());
    }
    return record == null
        ? null
        : new RecordDocument(record, origin, ++count, language.orElse(null), options.offsets());
  }

  /**
   * Returns a record's language: what its field says, or else what the user has asked for. A later
   * part has that of the parts before it.
   */
  public static Optional<String> language(
      CorpusRecord.Text record, Optional<String> before, LanguageChoice choice) {
    return (record.part() > 1
            ? before
            : record
                .header()
                .language()
                .map(LanguageCodes::ofName)
                .filter(DocumentLanguage::isSpecified))
        .or(() -> choice.of(record.passage().text()));
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}

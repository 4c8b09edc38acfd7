package org.spinney.uima.io;

import java.util.List;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.format.Passage;
import org.spinney.format.records.CorpusRecord;
import org.spinney.syntax.SurfaceToken;
import org.spinney.uima.convert.DocumentPart;
import org.spinney.uima.convert.Segments;

/**
 * One record of a corpus file. If it is broken, it fails when it fills a CAS.
 *
 * @param number its place among the records and parts of its file, from 1
 * @param code its language, if that is known
 * @param offsets whether the writer is to be told where its text lies
 */
public record RecordDocument(
    CorpusRecord record, Origin origin, long number, @Nullable String code, boolean offsets)
    implements Document {

  @Override
  public void fill(JCas jcas) throws FormatException {
    if (record instanceof CorpusRecord.Broken broken) {
      throw broken.fault();
    }
    CorpusRecord.Text text = (CorpusRecord.Text) record;
    origin.describe(jcas, text, number);
    jcas.setDocumentText(text.passage().text());
    language().ifPresent(jcas::setDocumentLanguage);
    new DocumentPart(text.header(), text.part()).addTo(jcas);
    for (List<SurfaceToken> group : text.tokens()) {
      if (text.hasSentences()) {
        Segments.add(jcas, group);
      } else {
        group.forEach(token -> Segments.addToken(jcas, token));
      }
    }
  }

  @Override
  public Optional<String> language() {
    return Optional.ofNullable(code);
  }

  @Override
  public Optional<String> recordPlace() {
    return Optional.of(
        record instanceof CorpusRecord.Text text
            ? origin.name() + ":" + text.passage().line()
            : origin.name());
  }

  @Override
  public @Nullable Passage passage(JCas jcas) {
    return offsets && record instanceof CorpusRecord.Text text ? text.passage() : null;
  }
}

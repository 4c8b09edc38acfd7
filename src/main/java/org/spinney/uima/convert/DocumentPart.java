package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.spinney.format.DocumentHeader;
import org.spinney.uima.type.CorpusDocument;

/**
 * The document of a corpus that a CAS holds, or holds a part of. In the CAS it is a {@code
 * CorpusDocument} and DKPro's {@code MetaDataStringField}s.
 *
 * @param number the number of the part, from 1
 */
public record DocumentPart(DocumentHeader header, int number) {
  /** The ID of a document that needs one and has none. */
  public static final String UNNAMED = "document";

  /**
   * Returns what a CAS says of its document, if that has a name in a corpus, or has metadata from
   * any reader.
   */
  public static Optional<DocumentPart> of(JCas jcas) {
    Map<String, String> fields = new HashMap<>();
    for (MetaDataStringField field : jcas.getAnnotationIndex(MetaDataStringField.class)) {
      if (field.getKey() != null && field.getValue() != null) {
        fields.merge(field.getKey(), field.getValue(), (earlier, later) -> earlier + "; " + later);
      }
    }
    // The types of a CAS may be those of an earlier release.
    if (jcas.getTypeSystem().getType(CorpusDocument._TypeName) != null) {
      for (CorpusDocument document : jcas.getAnnotationIndex(CorpusDocument.class)) {
        return Optional.of(
            new DocumentPart(
                new DocumentHeader(String.valueOf(document.getId()), fields), document.getPart()));
      }
    }
    return fields.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new DocumentPart(new DocumentHeader(documentId(jcas).orElse(UNNAMED), fields), 1));
  }

  /** Returns the ID that DKPro's metadata gives a CAS, if it gives one. */
  private static Optional<String> documentId(JCas jcas) {
    return jcas.getDocumentAnnotationFs() instanceof DocumentMetaData metadata
        ? Optional.ofNullable(metadata.getDocumentId())
        : Optional.empty();
  }

  /** Records this in a CAS that has its text. */
  public void addTo(JCas jcas) {
    int end = jcas.getDocumentText().length();
    CorpusDocument document = new CorpusDocument(jcas, 0, end);
    document.setId(header.id());
    document.setPart(number);
    document.addToIndexes();
    header
        .fields()
        .forEach(
            (name, value) -> {
              MetaDataStringField field = new MetaDataStringField(jcas, 0, end);
              field.setKey(name);
              field.setValue(value);
              field.addToIndexes();
            });
  }
}

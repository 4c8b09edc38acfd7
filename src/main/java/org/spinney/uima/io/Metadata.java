package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.spinney.format.Passage;

/** Numbers the documents that one input is cut into, and gives them their metadata. */
public final class Metadata {
  private final Origin origin;
  private final LanguageChoice choice;
  private int count;
  private Optional<String> language = Optional.empty();

  Metadata(Origin origin, LanguageChoice choice) {
    this.origin = origin;
    this.choice = choice;
  }

  boolean isFirst() {
    return count == 0;
  }

  /** Returns the next document of a text file. */
  Document next(Passage passage, boolean offsets, Consumer<JCas> annotations) {
    return new FileDocument(
        named(passage.text()).andThen(annotations),
        origin.name(),
        passage::lineAt,
        offsets ? passage : null);
  }

  /**
   * Returns the next document of a treebank.
   *
   * @param lines the line of each sentence, by its offset in the text
   */
  Document next(String text, NavigableMap<Integer, Long> lines, Consumer<JCas> annotations) {
    return new FileDocument(
        named(text).andThen(annotations),
        origin.name(),
        offset -> Objects.requireNonNull(lines.floorEntry(offset)).getValue(),
        null);
  }

  private Consumer<JCas> named(String text) {
    int part = ++count;
    language = language.or(() -> choice.of(text));
    Optional<String> chosen = language;
    return jcas -> {
      origin.describe(jcas, part);
      jcas.setDocumentText(text);
      chosen.ifPresent(jcas::setDocumentLanguage);
    };
  }

  /** Returns what messages call a document: its id, or else its number in the collection. */
  public static String name(CAS cas, long number) {
    return cas.getDocumentAnnotation() instanceof DocumentMetaData metadata
            && metadata.getDocumentId() != null
        ? metadata.getDocumentId()
        : "document " + number;
  }
}

package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.spinney.format.DocumentHeader;
import org.spinney.format.FormatException;
import org.spinney.format.Passage;
import org.spinney.uima.convert.DocumentPart;

/** Numbers the documents that one input is cut into, and gives them their metadata. */
public final class Metadata {
  /** The annotations of a parsed text take about so much of the heap for each character. */
  private static final int BYTES_OF_CHARACTER = 500;

  private final Origin origin;
  private final ReadOptions options;
  private int count;
  private Optional<String> language = Optional.empty();

  Metadata(Origin origin, ReadOptions options) {
    this.origin = origin;
    this.options = options;
  }

  boolean isFirst() {
    return count == 0;
  }

  /** Returns the next document of a text file. */
  Document next(Passage passage, boolean offsets, Consumer<JCas> annotations)
      throws FormatException {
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
  Document next(String text, NavigableMap<Integer, Long> lines, Consumer<JCas> annotations)
      throws FormatException {
    return new FileDocument(
        named(text).andThen(annotations),
        origin.name(),
        offset -> Objects.requireNonNull(lines.floorEntry(offset)).getValue(),
        null);
  }

  private void requireRoom(String text) throws FormatException {
    long limit = Runtime.getRuntime().maxMemory() / BYTES_OF_CHARACTER;
    if (options.whole() && text.length() > limit) {
      throw new FormatException(
          origin.name(),
          ("XMI holds a file as one document, and this heap has room for %d characters, not %d;"
                  + " split the file, or give Java more, as in JAVA_OPTS=-Xmx4g")
              .formatted(limit, text.length()));
    }
  }

  private Consumer<JCas> named(String text) throws FormatException {
    requireRoom(text);
    int part = ++count;
    language = language.or(() -> options.language().of(text));
    Optional<String> chosen = language;
    return jcas -> {
      origin.describe(jcas, part);
      jcas.setDocumentText(text);
      chosen.ifPresent(jcas::setDocumentLanguage);
      if (options.documentIds()) {
        new DocumentPart(new DocumentHeader(origin.id(), Map.of()), part).addTo(jcas);
      }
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

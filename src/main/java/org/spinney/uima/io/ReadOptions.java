package org.spinney.uima.io;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.format.records.FieldNames;

/**
 * How to read.
 *
 * @param format the format, or null to go by each file's ending and content
 * @param encoding the encoding, or null to detect it
 * @param fields the fields that hold a record's text and ID
 * @param language gives each input or record its language. All the parts that it is cut into get
 *     the same
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable Charset encoding,
    FieldNames fields,
    LanguageChoice language,
    Set<Flag> flags) {

  /** What a reader does only if it is asked to. */
  public enum Flag {
    /** The arcs of a CoNLL file become annotations. */
    ARCS,
    /** A file is one document however long it is, instead of a stream of passages. */
    WHOLE,
    /** Each document of text says where in its file it lies, for the writer. */
    OFFSETS,
    /** A file that has no records is a named document of the corpus too. */
    DOCUMENT_IDS;

    /** Returns the flags whose conditions hold. */
    public static Set<Flag> where(Map<Flag, Boolean> conditions) {
      return conditions.entrySet().stream()
          .filter(Map.Entry::getValue)
          .map(Map.Entry::getKey)
          .collect(Collectors.toUnmodifiableSet());
    }
  }

  boolean readArcs() {
    return flags.contains(Flag.ARCS);
  }

  boolean whole() {
    return flags.contains(Flag.WHOLE);
  }

  boolean offsets() {
    return flags.contains(Flag.OFFSETS);
  }

  boolean documentIds() {
    return flags.contains(Flag.DOCUMENT_IDS);
  }
}

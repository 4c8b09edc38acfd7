package org.spinney.format;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinney.syntax.Spacing;

/**
 * The name and the metadata of a document in a corpus.
 *
 * @param fields the metadata, in order of name
 */
public record DocumentHeader(String id, Map<String, String> fields) implements Serializable {
  /** The field that names a document's language, in any letter case. */
  public static final String LANGUAGE = "language";

  private static final Pattern START = Pattern.compile("(?s)#\\s*newdoc(?:\\s+id\\s*=(.*))?");
  private static final Pattern FIELD = Pattern.compile("(?s)#\\s*meta::([^=]+)=(.*)");

  public DocumentHeader {
    fields = Collections.unmodifiableMap(new TreeMap<>(fields));
  }

  /**
   * Returns the document that the comments of a CoNLL-U sentence start, if they start one.
   *
   * @param unnamed its ID if they give none
   */
  public static Optional<DocumentHeader> ofComments(List<String> comments, String unnamed) {
    Map<String, String> fields = new HashMap<>();
    String id = null;
    for (String comment : comments) {
      Matcher start = START.matcher(comment);
      Matcher field = FIELD.matcher(comment);
      if (start.matches()) {
        id = start.group(1) == null ? unnamed : start.group(1).strip();
      } else if (field.matches()) {
        fields.put(field.group(1).strip(), field.group(2).strip());
      }
    }
    return Optional.ofNullable(id).map(name -> new DocumentHeader(name, fields));
  }

  /**
   * Returns the lines that start this document in CoNLL-U. Each value is put on one line, and an
   * empty one is left out.
   */
  public String comments() {
    StringBuilder lines = new StringBuilder("# newdoc id = " + oneLine(id) + "\n");
    fields.forEach(
        (name, value) -> {
          String line = oneLine(value);
          if (!line.isEmpty()) {
            lines.append("# meta::" + oneLine(name).replace('=', '_') + " = " + line + "\n");
          }
        });
    return lines.toString();
  }

  /** Returns a value on one line, and in NFC. */
  public static String oneLine(String value) {
    return Normalizer.normalize(Spacing.collapse(value), Normalizer.Form.NFC);
  }

  /** Returns the value of the field {@code language}, unless it is missing or empty. */
  public Optional<String> language() {
    return fields.entrySet().stream()
        .filter(field -> field.getKey().equalsIgnoreCase(LANGUAGE) && !field.getValue().isBlank())
        .map(field -> field.getValue().strip())
        .findFirst();
  }
}

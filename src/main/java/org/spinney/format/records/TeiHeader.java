package org.spinney.format.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spinney.syntax.Spacing;

/** Collects the title, the authors and the date of a TEI header. */
final class TeiHeader {
  /**
   * Where a date may stand, best first: when the text was written, when its source was printed, and
   * when the file was published.
   */
  private static final List<String> DATES =
      List.of("creation", "sourceDesc", "publicationStmt", "teiHeader");

  private final Map<String, String> fields = new HashMap<>();
  private final Map<String, String> dates = new HashMap<>();

  private TeiHeader() {}

  /** Reads a header, from its start tag to its end tag. */
  static Map<String, String> read(XMLStreamReader xml) throws XMLStreamException {
    TeiHeader header = new TeiHeader();
    List<String> path = new ArrayList<>(List.of(xml.getLocalName()));
    while (!path.isEmpty()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && !header.take(xml, path)) {
        path.add(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        path.remove(path.size() - 1);
      }
    }
    DATES.stream()
        .map(header.dates::get)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(date -> header.fields.put("date", date));
    header.fields.values().removeIf(String::isEmpty);
    return header.fields;
  }

  /** Reads an element to its end if it holds a field, and tells whether it does. */
  private boolean take(XMLStreamReader xml, List<String> path) throws XMLStreamException {
    String name = xml.getLocalName();
    boolean ofFile = path.equals(List.of("teiHeader", "fileDesc", "titleStmt"));
    if (ofFile && name.equals("title")) {
      fields.putIfAbsent(name, text(xml));
    } else if (ofFile && name.equals("author")) {
      fields.merge(name, text(xml), (earlier, later) -> earlier + "; " + later);
    } else if (name.equals("date") && !path.contains("revisionDesc")) {
      String when = xml.getAttributeValue(null, "when");
      String written = text(xml);
      String date = written.isEmpty() ? when : written;
      DATES.stream()
          .filter(place -> date != null && path.contains(place))
          .forEach(place -> dates.putIfAbsent(place, date));
    } else {
      return false;
    }
    return true;
  }

  /** The parts of a name are often elements with no space between them. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int previous = XMLStreamConstants.START_ELEMENT;
    for (int depth = 1; depth > 0; previous = xml.getEventType()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          text.append(previous == XMLStreamConstants.END_ELEMENT ? " " : "");
          depth++;
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        default -> text.append(SealedXml.characters(xml));
      }
      if (text.length() > Records.MAX_LENGTH) {
        throw new XMLStreamException(Records.tooLong("element"), xml.getLocation());
      }
    }
    return Spacing.collapse(text.toString());
  }
}

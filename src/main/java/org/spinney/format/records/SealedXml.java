package org.spinney.format.records;

import java.io.IOException;
import java.io.Reader;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jsoup.nodes.Entities;
import org.spinney.format.FormatException;
import org.spinney.syntax.Spacing;

/** Reads XML with the JDK's StAX, so that nothing outside the file is opened. */
final class SealedXml {
  /**
   * The JDK's own limits are far lower from Java 24, and count every escaped ampersand of a long
   * file.
   */
  private static final int MAX_EXPANSIONS = 1_000_000;

  private SealedXml() {}

  /**
   * An external DTD is passed over. An external entity is an error, since its text would be
   * missing.
   */
  static XMLStreamReader open(Reader input) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("jdk.xml.maxElementDepth", Records.MAX_DEPTH);
    factory.setProperty("jdk.xml.entityExpansionLimit", MAX_EXPANSIONS);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 5 * Records.MAX_LENGTH);
    factory.setXMLResolver(
        (publicId, systemId, base, namespace) -> {
          throw new XMLStreamException(
              "the external entity '"
                  + systemId
                  + "' is not followed; xmllint --noent puts it in the file");
        });
    return factory.createXMLStreamReader(input);
  }

  /**
   * Returns the text of the present event, if it has any. An entity that only an external DTD
   * declares has the meaning that it has in HTML.
   */
  static String characters(XMLStreamReader xml) throws XMLStreamException {
    return switch (xml.getEventType()) {
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
          xml.getText();
      case XMLStreamConstants.ENTITY_REFERENCE -> {
        if (!Entities.isNamedEntity(xml.getLocalName())) {
          throw new XMLStreamException(
              "the entity '" + xml.getLocalName() + "' is not declared in the file",
              xml.getLocation());
        }
        yield Entities.getByName(xml.getLocalName());
      }
      default -> "";
    };
  }

  /**
   * Returns a fault of the XML with its file and line. One of the input below it is returned as it
   * is.
   */
  static IOException explain(XMLStreamException fault, String name) {
    if (fault.getNestedException() instanceof IOException below) {
      return below;
    }
    String cause =
        "cannot be read as XML: "
            + Spacing.collapse(
                String.valueOf(fault.getMessage())
                    .replaceFirst("(?s).*Message: (JAXP\\d+: )?", ""));
    return new FormatException(
        name,
        fault.getLocation() == null ? 1 : Math.max(1, fault.getLocation().getLineNumber()),
        cause);
  }
}

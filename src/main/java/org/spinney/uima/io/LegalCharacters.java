package org.spinney.uima.io;

import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.syntax.Spacing;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Replaces each character that XML forbids by one that it allows, so that offsets still hold. */
final class LegalCharacters extends XMLFilterImpl {
  private static final Logger LOG = LoggerFactory.getLogger(LegalCharacters.class);
  private static final Pattern FORBIDDEN =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private boolean warned;

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    AttributesImpl legal = new AttributesImpl(attributes);
    for (int i = 0; i < legal.getLength(); i++) {
      legal.setValue(i, legalise(legal.getValue(i)));
    }
    super.startElement(uri, localName, name, legal);
  }

  @Override
  public void characters(char[] chars, int start, int length) throws SAXException {
    super.characters(legalise(new String(chars, start, length)).toCharArray(), 0, length);
  }

  private String legalise(String text) {
    return FORBIDDEN
        .matcher(text)
        .replaceAll(
            match -> {
              if (!warned) {
                LOG.warn(
                    "XML forbids the control characters in this text; they are written as spaces or U+FFFD");
                warned = true;
              }
              return Spacing.isSpace(match.group().charAt(0)) ? " " : "\uFFFD";
            });
  }
}

package org.spinney.uima.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.internal.util.XMLUtils;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.util.XMLSerializer;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Compression;
import org.spinney.format.DocumentHeader;
import org.spinney.format.FormatException;
import org.spinney.format.Passage;
import org.spinney.uima.convert.DocumentLanguage;
import org.spinney.uima.convert.DocumentPart;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * One document in XMI. Annotations of types that the pipeline does not know are carried through.
 */
final class Xmi implements Documents {
  private final InputStream stream;
  private final Origin origin;
  private final String name;
  private final ReadOptions options;
  private boolean taken;

  Xmi(InputStream stream, Origin origin, ReadOptions options) {
    this.options = options;
    this.stream = stream;
    this.origin = origin;
    name = origin.name();
  }

  @Override
  public @Nullable Document next() throws IOException {
    if (taken) {
      return null;
    }
    taken = true;
    byte[] bytes = Compression.decompress(stream, name).readAllBytes();
    return new Document() {
      private XmiSerializationSharedData foreign = new XmiSerializationSharedData();

      @Override
      public void fill(JCas jcas) throws IOException {
        if (bytes.length > 0) {
          // It may fill a second CAS, which must not get the foreign annotations twice.
          foreign = new XmiSerializationSharedData();
          read(bytes, jcas, foreign);
          if (DocumentLanguage.of(jcas).isEmpty()) {
            options.language().of(jcas.getDocumentText()).ifPresent(jcas::setDocumentLanguage);
          }
          if (options.documentIds() && DocumentPart.of(jcas).isEmpty()) {
            new DocumentPart(new DocumentHeader(origin.id(), Map.of()), 1).addTo(jcas);
          }
        }
      }

      @Override
      public @Nullable Passage passage(JCas jcas) {
        return options.offsets() && bytes.length > 0
            ? new Passage(jcas.getDocumentText(), 0, 1, "")
            : null;
      }

      @Override
      public Origin storedAt() {
        return origin;
      }

      @Override
      public void writeXmi(JCas jcas, OutputStream out) throws IOException {
        write(jcas, out, foreign);
      }
    };
  }

  private void read(byte[] bytes, JCas jcas, XmiSerializationSharedData foreign)
      throws IOException {
    try {
      XMLReader reader = XMLUtils.createXMLReader();
      reader.setContentHandler(
          new XmiCasDeserializer(jcas.getTypeSystem())
              .getXmiCasHandler(jcas.getCas(), true, foreign));
      // Without a handler, the XML parser prints errors itself.
      reader.setErrorHandler(new DefaultHandler());
      reader.parse(new InputSource(new ByteArrayInputStream(bytes)));
    } catch (SAXParseException e) {
      throw new FormatException(name, e.getLineNumber(), "not valid XMI: " + e.getMessage());
    } catch (SAXException | IOException | RuntimeException e) {
      throw new FormatException(name, "not valid XMI: " + e.getMessage());
    }
    checkOffsets(jcas);
  }

  private void checkOffsets(JCas jcas) throws FormatException {
    String text = jcas.getDocumentText();
    if (text == null) {
      throw new FormatException(name, "the XMI has no document text");
    }
    for (Annotation annotation : jcas.getAnnotationIndex()) {
      if (annotation.getBegin() < 0
          || annotation.getBegin() > annotation.getEnd()
          || annotation.getEnd() > text.length()) {
        throw new FormatException(
            name,
            "a %s from %d to %d lies outside the text"
                .formatted(
                    annotation.getType().getShortName(),
                    annotation.getBegin(),
                    annotation.getEnd()));
      }
    }
  }

  static void write(JCas jcas, OutputStream out, @Nullable XmiSerializationSharedData foreign)
      throws IOException {
    try {
      LegalCharacters filter = new LegalCharacters();
      filter.setContentHandler(new XMLSerializer(out, false).getContentHandler());
      new XmiCasSerializer(jcas.getTypeSystem())
          .serialize(jcas.getCas(), filter, null, foreign, null);
      out.write('\n');
    } catch (SAXException e) {
      throw new IOException("cannot write XMI: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}

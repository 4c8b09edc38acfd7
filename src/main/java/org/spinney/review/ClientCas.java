package org.spinney.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.pipeline.Failures;
import org.spinney.syntax.Spacing;
import org.xml.sax.SAXException;

/**
 * A document with the type system of an annotation tool. It is kept apart from Spinney's JCas
 * classes, since the tool adds features to DKPro's types. Neither XML may import or fetch anything.
 */
final class ClientCas {
  private static final String TYPE_SYSTEM = "typeSystem";
  private static final String DOCUMENT = "document.xmi";

  /** The elements with which a descriptor reads something outside itself. */
  private static final Set<String> OUTWARD = Set.of("import", "include", "envVarRef");

  private static final ResourceManager WITHOUT_JCAS = UIMAFramework.newDefaultResourceManager();

  static {
    WITHOUT_JCAS.setExtensionClassLoader(ClassLoader.getPlatformClassLoader(), false);
  }

  private final CAS cas;
  private final XmiSerializationSharedData ids = new XmiSerializationSharedData();

  ClientCas(String typeSystem, String xmi) throws FormatException {
    requireSealed(typeSystem, TYPE_SYSTEM);
    requireSealed(xmi, DOCUMENT);
    try {
      TypeSystemDescription types =
          UIMAFramework.getXMLParser()
              .parseTypeSystemDescription(
                  new XMLInputSource(new ByteArrayInputStream(typeSystem.getBytes(UTF_8)), null));
      cas = CasCreationUtils.createCas(types, null, null, null, WITHOUT_JCAS);
    } catch (UIMAException | RuntimeException e) {
      throw new FormatException(
          TYPE_SYSTEM, "not a valid type system: " + Failures.cause(e).getMessage());
    }
    try {
      XmiCasDeserializer.deserialize(new ByteArrayInputStream(xmi.getBytes(UTF_8)), cas, true, ids);
    } catch (SAXException | IOException | RuntimeException e) {
      throw new FormatException(DOCUMENT, "not valid XMI: " + e.getMessage());
    }
    if (cas.getDocumentText() == null) {
      throw new FormatException(DOCUMENT, "the XMI has no document text");
    }
  }

  private static void requireSealed(String xml, String name) throws FormatException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      for (XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
          reader.hasNext(); ) {
        int event = reader.next();
        if (event == XMLStreamConstants.DTD
            || (name.equals(TYPE_SYSTEM)
                && reader.isStartElement()
                && OUTWARD.contains(reader.getLocalName()))) {
          throw new FormatException(
              name,
              reader.getLocation().getLineNumber(),
              "it must be complete in itself, without a DOCTYPE or imports");
        }
      }
    } catch (XMLStreamException e) {
      throw new FormatException(
          name, "not valid XML: " + Spacing.collapse(String.valueOf(e.getMessage())));
    }
  }

  CAS cas() {
    return cas;
  }

  /**
   * Returns the annotations of a type in order, of which there are none if the type is not
   * declared.
   */
  List<AnnotationFS> all(String type) throws FormatException {
    Type declared = cas.getTypeSystem().getType(type);
    if (declared == null || !cas.getTypeSystem().subsumes(cas.getAnnotationType(), declared)) {
      return List.of();
    }
    List<AnnotationFS> all = new ArrayList<>(cas.<AnnotationFS>getAnnotationIndex(declared));
    for (AnnotationFS each : all) {
      if (each.getBegin() < 0
          || each.getBegin() > each.getEnd()
          || each.getEnd() > cas.getDocumentText().length()) {
        throw new FormatException(
            DOCUMENT,
            "a %s from %d to %d lies outside the text"
                .formatted(declared.getShortName(), each.getBegin(), each.getEnd()));
      }
    }
    return all;
  }

  /** Returns a feature that a type must have. */
  Feature feature(String type, String name) throws FormatException {
    Feature feature = cas.getTypeSystem().getFeatureByFullName(type + ":" + name);
    if (feature == null) {
      throw new FormatException(
          TYPE_SYSTEM, "it does not declare the feature '" + name + "' of " + type);
    }
    return feature;
  }

  /** Returns a feature's value as text, or null if it is blank or not declared. */
  static @Nullable String text(@Nullable FeatureStructure owner, String name) {
    Feature feature = owner == null ? null : owner.getType().getFeatureByBaseName(name);
    return owner == null || feature == null || !feature.getRange().isPrimitive()
        ? null
        : StringUtils.defaultIfBlank(owner.getFeatureValueAsString(feature), null);
  }

  /** Returns what a feature points to, or null. */
  static @Nullable FeatureStructure target(FeatureStructure owner, String name) {
    Feature feature = owner.getType().getFeatureByBaseName(name);
    return feature == null || feature.getRange().isPrimitive()
        ? null
        : owner.getFeatureValue(feature);
  }

  String xmi() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      XmiCasSerializer.serialize(cas, null, out, false, ids);
    } catch (SAXException e) {
      throw new FormatException(DOCUMENT, "cannot be written again: " + e.getMessage());
    }
    return out.toString(UTF_8);
  }
}

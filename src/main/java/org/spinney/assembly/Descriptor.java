package org.spinney.assembly;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.spinney.options.Setting;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * One of Spinney's own descriptors, read without UIMA. It knows only as much of UIMA's format as
 * those use.
 *
 * @param flow the keys of its delegates, which are also the names of their descriptors; none if it
 *     is primitive
 */
record Descriptor(List<String> flow, Map<String, Parameter> parameters) {
  /**
   * A parameter, with its value unless that is not set.
   *
   * @param overrides the parameters of the delegates that it sets, each as {@code Key/name}
   */
  record Parameter(
      String type, boolean multiValued, @Nullable Object value, List<String> overrides) {}

  static Descriptor read(String name) throws IOException {
    Element root;
    try (InputStream xml = Definition.descriptor(name).openStream()) {
      root =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(xml)
              .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("the descriptor " + name + " cannot be read: " + e.getMessage(), e);
    }
    Map<String, String> values = new HashMap<>();
    for (Element pair : elements(root, "nameValuePair")) {
      values.put(texts(pair, "name").get(0), texts(pair, "value").get(0));
    }
    Map<String, Parameter> parameters = new TreeMap<>();
    for (Element declared : elements(root, "configurationParameter")) {
      String parameter = texts(declared, "name").get(0);
      String type = texts(declared, "type").get(0);
      boolean multiValued = texts(declared, "multiValued").contains("true");
      String value = values.get(parameter);
      parameters.put(
          parameter,
          new Parameter(
              type,
              multiValued,
              value == null
                  ? null
                  : new Setting(name, parameter, value.replaceAll("\\s+", ","))
                      .as(type, multiValued),
              texts(declared, "parameter")));
    }
    return new Descriptor(texts(root, "node"), parameters);
  }

  private static List<Element> elements(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static List<String> texts(Element parent, String tag) {
    return elements(parent, tag).stream().map(element -> element.getTextContent().strip()).toList();
  }
}

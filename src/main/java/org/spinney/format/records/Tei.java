package org.spinney.format.records;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.spinney.format.DocumentHeader;
import org.spinney.format.FormatException;
import org.spinney.format.TextInput;

/**
 * Reads each {@code text} of a TEI file as a document, with the metadata of the header before it.
 */
final class Tei implements RecordReader {
  private final TextInput input;
  private final RecordQueue queue;
  private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope(null, null, Map.of())));
  private @Nullable XMLStreamReader xml;
  private boolean hasText;

  // The text that is being read, if any is.
  private @Nullable TeiText text;
  private int depth;
  private long line;
  private boolean started;

  /** What an element around a text, or the text itself, says of it. */
  private record Scope(@Nullable String id, @Nullable String language, Map<String, String> header) {

    /** A text has the ID of the {@code TEI} around it, or else its own. */
    Scope enter(XMLStreamReader element) {
      String ownId = element.getAttributeValue(XMLConstants.XML_NS_URI, "id");
      String ownLanguage = element.getAttributeValue(XMLConstants.XML_NS_URI, "lang");
      return new Scope(
          switch (element.getLocalName()) {
            case "text" -> id == null ? ownId : id;
            case "teiCorpus", "group" -> null;
            default -> ownId;
          },
          ownLanguage == null ? language : ownLanguage,
          header);
    }
  }

  Tei(TextInput input, RecordQueue queue) {
    this.input = input;
    this.queue = queue;
  }

  @Override
  public boolean read() throws IOException {
    try {
      if (xml == null) {
        xml = SealedXml.open(input);
      }
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> start(xml);
        case XMLStreamConstants.END_ELEMENT -> end();
        default -> append(SealedXml.characters(xml));
      }
      if (!xml.hasNext() && !hasText) {
        throw new FormatException(
            input.name(), "it has no element <text>, so it is no TEI; see --from");
      }
      return xml.hasNext();
    } catch (XMLStreamException e) {
      throw SealedXml.explain(e, input.name());
    }
  }

  private void start(XMLStreamReader element) throws IOException, XMLStreamException {
    String name = element.getLocalName();
    if (name.equals("include") && element.getAttributeValue(null, "href") != null) {
      LoggerFactory.getLogger(Tei.class)
          .warn(
              "{}:{}: the included file is not read; xmllint --xinclude puts it in",
              input.name(),
              element.getLocation().getLineNumber());
    }
    if (text != null && depth == 0 && name.equals("group")) {
      // The texts of a group are documents of their own, apart from what stands before and after
      // it.
      finish(text, false);
    } else if (text != null) {
      depth++;
      text.start(name, attribute -> element.getAttributeValue(null, attribute));
      return;
    }
    if (name.equals("teiHeader")) {
      Scope around = scopes.pop();
      scopes.push(new Scope(around.id(), around.language(), TeiHeader.read(element)));
      return;
    }
    scopes.push(scopes.element().enter(element));
    if (name.equals("text") || name.equals("back")) {
      text = new TeiText();
      line = element.getLocation().getLineNumber();
      started = false;
      hasText = true;
    }
  }

  private void append(String characters) throws IOException {
    if (text != null) {
      text.append(characters);
      if (text.length() > Records.MAX_LENGTH) {
        throw new FormatException(input.name(), line, Records.tooLong("paragraph"));
      }
    }
  }

  private void end() throws IOException {
    if (text != null && depth > 0) {
      depth--;
      text.end();
      if (text.length() >= RecordQueue.PART_LENGTH && text.isAtParagraphEnd()) {
        add(text.take());
      }
      return;
    } else if (text != null) {
      finish(text, true);
    }
    scopes.pop();
  }

  private void finish(TeiText ended, boolean mayBeEmpty) throws IOException {
    String rest = ended.take();
    if (!rest.isEmpty() || (mayBeEmpty && !started)) {
      add(rest);
    }
    text = null;
  }

  private void add(String paragraphs) throws IOException {
    if (!started) {
      Scope scope = scopes.element();
      Map<String, String> fields = new HashMap<>(scope.header());
      if (scope.language() != null) {
        fields.put(DocumentHeader.LANGUAGE, scope.language());
      }
      queue.start(scope.id(), fields);
      started = true;
    }
    queue.addText(paragraphs, line);
    line = Objects.requireNonNull(xml).getLocation().getLineNumber();
  }
}

package org.spinney.uima.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.spinney.files.Output;
import org.spinney.format.DocumentHeader;
import org.spinney.syntax.Spacing;
import org.spinney.uima.convert.DocumentPart;

/**
 * Writes a document on each line, as {@code document.schema.json} describes it. A long document, or
 * one whose input pauses, takes several lines.
 */
final class JsonLinesSink extends DocumentSink {
  /**
   * With its text, a line of so many bytes of sentences is within DuckDB's default limit, and
   * within that of Spinney's own reader.
   */
  private static final int MAX_BYTES = 9_000_000;

  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .rootValueSeparator(",")
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final boolean confidence;

  // The line that is being put together.
  private final StringBuilder text = new StringBuilder();
  private final ByteArrayOutputStream sentences = new ByteArrayOutputStream();
  private DocumentHeader header = new DocumentHeader(DocumentPart.UNNAMED, Map.of());
  private int linesWritten;
  private int codePoints;

  JsonLinesSink(WriteOptions options) {
    super(options);
    confidence = options.confidence();
  }

  @Override
  void begin(DocumentHeader next, Output output) {
    header = next;
    linesWritten = 0;
    clear();
  }

  @Override
  void append(AnalysedText stretch, List<String> sentenceIds, Output output) throws IOException {
    // Batches of a treebank have no space between them.
    if (!text.isEmpty()
        && !stretch.sentences().isEmpty()
        && stretch.sentences().get(0).span().start() == 0
        && !Spacing.isSpace(text.charAt(text.length() - 1))) {
      text.append(' ');
      codePoints++;
    }
    byte[] json = json(stretch, sentenceIds);
    if (sentences.size() > 0 && sentences.size() + json.length > MAX_BYTES) {
      flush(output);
      json = json(stretch, sentenceIds);
    }
    if (sentences.size() > 0 && json.length > 0) {
      sentences.write(',');
    }
    sentences.writeBytes(json);
    text.append(stretch.text());
    codePoints += stretch.text().codePointCount(0, stretch.text().length());
  }

  private byte[] json(AnalysedText stretch, List<String> sentenceIds) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      SentenceJson writer = new SentenceJson(json, codePoints, confidence);
      for (int i = 0; i < sentenceIds.size(); i++) {
        writer.write(stretch.sentences().get(i), sentenceIds.get(i));
      }
    }
    return bytes.toByteArray();
  }

  @Override
  void end(Output output) throws IOException {
    if (linesWritten == 0 || sentences.size() > 0) {
      writeLine(output.stream());
      clear();
    }
  }

  @Override
  public void flush(Output output) throws IOException {
    finish(output);
  }

  private void writeLine(OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("id", header.id());
      json.writeNumberField("part", ++linesWritten);
      json.writeObjectFieldStart("metadata");
      for (Map.Entry<String, String> field : header.fields().entrySet()) {
        json.writeStringField(field.getKey(), field.getValue());
      }
      json.writeEndObject();
      json.writeStringField("text", text.toString());
      json.writeArrayFieldStart("sentences");
      json.flush();
      sentences.writeTo(out);
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }

  private void clear() {
    text.setLength(0);
    sentences.reset();
    codePoints = 0;
  }
}

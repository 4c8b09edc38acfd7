package org.spinney.uima.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.DocumentHeader;
import org.spinney.format.FormatException;
import org.spinney.format.SentenceIds;
import org.spinney.uima.convert.DocumentPart;

/** Writes a format in which each document has a start and an end. */
abstract class DocumentSink implements Sink {
  private final WriteOptions options;
  private final SentenceIds ids;

  /** The document that the next text starts, unless that goes on with the one before. */
  private @Nullable DocumentHeader next = new DocumentHeader(DocumentPart.UNNAMED, Map.of());

  private boolean inDocument;

  DocumentSink(WriteOptions options) {
    this.options = options;
    ids = new SentenceIds(options.input());
  }

  abstract void begin(DocumentHeader header, Output output) throws IOException;

  /** Adds a stretch to the document, with the ID of each of its sentences. */
  abstract void append(AnalysedText text, List<String> sentenceIds, Output output)
      throws IOException;

  abstract void end(Output output) throws IOException;

  @Override
  public final Writing format(JCas jcas, @Nullable Document source) throws FormatException {
    List<AnalysedText> texts = AnalysedText.of(jcas, options);
    return output -> {
      for (AnalysedText text : texts) {
        write(text, output);
      }
    };
  }

  private void write(AnalysedText text, Output output) throws IOException {
    DocumentHeader header = text.header() == null ? next : text.header();
    if (header != null) {
      finish(output);
      ids.start(header.id());
      begin(header, output);
      inDocument = true;
      next = null;
    }
    List<String> sentenceIds = new ArrayList<>();
    text.sentences()
        .forEach(
            sentence -> sentenceIds.add(Objects.requireNonNullElse(sentence.id(), ids.next())));
    append(text, sentenceIds, output);
  }

  @Override
  public final void startDocument(@Nullable String id) {
    next = new DocumentHeader(Objects.requireNonNullElse(id, DocumentPart.UNNAMED), Map.of());
  }

  @Override
  public final void startDocument(DocumentHeader header) {
    next = header;
  }

  @Override
  public final void finish(Output output) throws IOException {
    if (inDocument) {
      end(output);
    }
  }
}

package org.spinney.uima.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.format.CodePoints;
import org.spinney.format.DocumentHeader;
import org.spinney.format.FormatException;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ConllSources;
import org.spinney.uima.convert.DocumentPart;
import org.spinney.uima.type.ConllSource;

/**
 * A stretch of one document, with its sentences. Their offsets count from its start.
 *
 * @param header the document that starts here by a comment of CoNLL-U, if one does
 */
record AnalysedText(
    @Nullable DocumentHeader header, String text, List<AnalysedSentence> sentences) {

  /**
   * Returns the text of a CAS. It is several stretches if it was read from CoNLL-U that has several
   * documents.
   */
  static List<AnalysedText> of(JCas jcas, WriteOptions options) throws FormatException {
    String text = Objects.requireNonNullElse(jcas.getDocumentText(), "");
    String unnamed =
        DocumentPart.of(jcas).map(part -> part.header().id()).orElse(DocumentPart.UNNAMED);
    List<AnalysedText> stretches = new ArrayList<>();
    List<CasSentence> sentences = new ArrayList<>();
    DocumentHeader header = null;
    int begin = 0;
    for (CasSentence sentence : CasSentence.all(jcas)) {
      Optional<DocumentHeader> starts =
          sentence.covered(ConllSource.class).stream()
              .findFirst()
              .flatMap(
                  source ->
                      DocumentHeader.ofComments(ConllSources.parse(source).comments(), unnamed));
      if (starts.isPresent()) {
        if (!sentences.isEmpty()) {
          int end = sentences.get(sentences.size() - 1).annotation().getEnd();
          stretches.add(of(header, text.substring(begin, end), begin, sentences, options));
        }
        sentences.clear();
        header = starts.get();
        begin = sentence.annotation().getBegin();
      }
      if (!sentence.tokens().isEmpty()) {
        sentences.add(sentence);
      }
    }
    stretches.add(of(header, text.substring(begin), begin, sentences, options));
    return stretches;
  }

  private static AnalysedText of(
      @Nullable DocumentHeader header,
      String text,
      int begin,
      List<CasSentence> sentences,
      WriteOptions options)
      throws FormatException {
    CodePoints offsets = new CodePoints(text);
    List<AnalysedSentence> analysed = new ArrayList<>();
    for (CasSentence sentence : sentences) {
      analysed.add(AnalysedSentence.of(sentence, index -> offsets.before(index - begin), options));
    }
    return new AnalysedText(header, text, analysed);
  }
}

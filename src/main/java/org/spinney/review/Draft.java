package org.spinney.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.text.AnnotationFS;
import org.spinney.format.FormatException;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/** One sentence as an annotator has it so far. */
record Draft(List<AnnotationFS> tokens, Sentence words, List<Arc> arcs) {
  /** The feature that tells a suggestion from an annotator's own work. */
  static final String PREDICTED = "inception_internal_predicted";

  private static final String TOKEN = Layer.DKPRO + "segmentation.type.Token";
  private static final String SENTENCE = Layer.DKPRO + "segmentation.type.Sentence";

  /** Returns the sentences that have tokens, and overlap a stretch of the text. */
  static List<Draft> of(ClientCas document, int begin, int end) throws FormatException {
    List<AnnotationFS> tokens = document.all(TOKEN);
    tokens =
        tokens.stream()
            .sorted(
                Comparator.comparingInt(AnnotationFS::getBegin)
                    .thenComparingInt(token -> NumberUtils.toInt(ClientCas.text(token, "order"))))
            .toList();
    List<AnnotationFS> sentences = document.all(SENTENCE);
    if ((tokens.isEmpty() || sentences.isEmpty()) && !document.cas().getDocumentText().isBlank()) {
      throw new FormatException("document.xmi", "it needs DKPro's Sentence and Token annotations");
    }
    Marks marks =
        new Marks(
            bySpan(document, Layer.POS), bySpan(document, Layer.LEMMA), arcsByDependent(document));
    List<Draft> drafts = new ArrayList<>();
    int next = 0;
    for (AnnotationFS sentence : sentences) {
      List<AnnotationFS> own = new ArrayList<>();
      for (; next < tokens.size() && tokens.get(next).getEnd() <= sentence.getEnd(); next++) {
        if (tokens.get(next).getBegin() >= sentence.getBegin()) {
          own.add(tokens.get(next));
        }
      }
      if (!own.isEmpty() && sentence.getBegin() < end && sentence.getEnd() > begin) {
        drafts.add(marks.draft(own));
      }
    }
    return drafts;
  }

  private static boolean isOwnWork(AnnotationFS annotation) {
    return !Boolean.parseBoolean(ClientCas.text(annotation, PREDICTED));
  }

  private static List<Integer> span(AnnotationFS annotation) {
    return List.of(annotation.getBegin(), annotation.getEnd());
  }

  private static Map<List<Integer>, AnnotationFS> bySpan(ClientCas document, Layer layer)
      throws FormatException {
    return document.all(layer.type()).stream()
        .filter(Draft::isOwnWork)
        .collect(Collectors.toMap(Draft::span, each -> each, (first, second) -> first));
  }

  private static Map<FeatureStructure, AnnotationFS> arcsByDependent(ClientCas document)
      throws FormatException {
    Map<FeatureStructure, AnnotationFS> arcs = new HashMap<>();
    for (AnnotationFS arc : document.all(Layer.DEPENDENCY.type())) {
      FeatureStructure dependent = ClientCas.target(arc, "Dependent");
      if (dependent != null
          && isOwnWork(arc)
          && !"enhanced".equals(ClientCas.text(arc, "flavor"))) {
        arcs.putIfAbsent(dependent, arc);
      }
    }
    return arcs;
  }

  /** What the annotator has made in the whole document. */
  private record Marks(
      Map<List<Integer>, AnnotationFS> tags,
      Map<List<Integer>, AnnotationFS> lemmas,
      Map<FeatureStructure, AnnotationFS> arcs) {
    Draft draft(List<AnnotationFS> tokens) {
      return new Draft(
          tokens, new Sentence(tokens.stream().map(this::word).toList()), arcs(tokens));
    }

    private Word word(AnnotationFS token) {
      FeatureStructure tag =
          Optional.ofNullable(ClientCas.target(token, "pos")).orElse(tags.get(span(token)));
      FeatureStructure lemma =
          Optional.ofNullable(ClientCas.target(token, "lemma")).orElse(lemmas.get(span(token)));
      return new Word(
          Objects.requireNonNullElse(
              ClientCas.text(ClientCas.target(token, "form"), "value"), token.getCoveredText()),
          ClientCas.text(lemma, "value"),
          ClientCas.text(tag, "coarseValue"),
          ClientCas.text(tag, "PosValue"),
          null);
    }

    /** Work in progress may have a cycle, of which the last arc is passed over. */
    private List<Arc> arcs(List<AnnotationFS> tokens) {
      Map<FeatureStructure, Integer> positions = new HashMap<>();
      tokens.forEach(token -> positions.put(token, positions.size() + 1));
      int[] heads = new int[tokens.size()];
      List<Arc> drawn = new ArrayList<>();
      for (int word = 1; word <= heads.length; word++) {
        AnnotationFS arc = arcs.get(tokens.get(word - 1));
        Integer governor = arc == null ? null : positions.get(ClientCas.target(arc, "Governor"));
        if (governor != null && !leadsTo(word, heads[governor - 1], heads)) {
          heads[word - 1] = governor == word ? 0 : governor;
          drawn.add(new Arc(heads[word - 1], word, ClientCas.text(arc, "DependencyType")));
        }
      }
      return drawn;
    }

    private static boolean leadsTo(int word, int from, int[] heads) {
      int above = from;
      while (above != 0 && above != word) {
        above = heads[above - 1];
      }
      return above == word;
    }
  }
}

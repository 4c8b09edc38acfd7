package org.spinney.review;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Assembly;
import org.spinney.assembly.Definition;
import org.spinney.assembly.Findings;
import org.spinney.assembly.Offer;
import org.spinney.format.FormatException;
import org.spinney.mbr.Ranking;
import org.spinney.options.UsageException;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Word;
import org.spinney.tag.ScoredTags;
import org.spinney.tag.TagConfidence;
import org.spinney.uima.convert.DocumentLanguage;

/**
 * Adds suggestions to a document of INCEpTION, and changes nothing that it has. It is thread-safe.
 */
public final class Recommender implements AutoCloseable {
  private final Offer offer;
  private final Map<Offer.Choice, Assembly> parsers = new ConcurrentHashMap<>();

  /** A value for the feature, at a token. An arc has a governor too. */
  private record Suggestion(
      AnnotationFS token, @Nullable AnnotationFS governor, String value, double score) {}

  public Recommender(Offer offer) {
    this.offer = offer;
  }

  /**
   * Returns the document's XMI with a suggestion for each token that lacks the feature.
   *
   * @param model chooses the models, given the document's language if it names one
   */
  public String suggest(Question question, IOFunction<Optional<String>, Offer.Choice> model)
      throws IOException {
    Layer layer = Layer.of(question.layer(), question.feature());
    ClientCas document = new ClientCas(question.typeSystem(), question.xmi());
    document.feature(question.layer(), Draft.PREDICTED);
    Offer.Choice choice =
        model.apply(
            Optional.ofNullable(document.cas().getDocumentLanguage())
                .filter(DocumentLanguage::isSpecified));
    if (layer == Layer.DEPENDENCY
        && !Definition.included(choice.pipeline()).hasDependencyParser()) {
      throw new UsageException(
          "the pipeline " + choice.pipeline() + " cannot keep an annotator's arcs");
    }
    Assembly parser = parser(choice);
    List<Draft> drafts = Draft.of(document, question.begin(), question.end());
    Set<String> used = new HashSet<>(question.tags());
    document.all(question.layer()).stream()
        .flatMap(each -> Stream.ofNullable(ClientCas.text(each, question.feature())))
        .forEach(used::add);
    for (Draft draft : drafts) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException();
      }
      for (Suggestion suggestion :
          layer == Layer.DEPENDENCY
              ? arcs(draft, parser)
              : tags(draft, parser, question.feature(), used)) {
        add(suggestion, document, question);
      }
    }
    return document.xmi();
  }

  private Assembly parser(Offer.Choice choice) throws IOException {
    try {
      return parsers.computeIfAbsent(
          choice,
          unused ->
              Uncheck.get(
                  () ->
                      Assembly.load(
                          Definition.included(choice.pipeline()),
                          offer.catalogue().models(choice.language()))));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A root is an arc from a token to itself. */
  private static List<Suggestion> arcs(Draft draft, Assembly parser) {
    Set<Integer> done =
        draft.arcs().stream()
            .filter(arc -> arc.label() != null)
            .map(Arc::dependent)
            .collect(Collectors.toSet());
    if (done.size() == draft.words().size()) {
      return List.of();
    }
    Ranking.Entry<DependencyTree> best =
        parser
            .analyze(draft.words(), new Findings.Request(1, true, draft.arcs()))
            .requireDependencies()
            .best();
    return best.tree().arcs().stream()
        .filter(arc -> !done.contains(arc.dependent()))
        .map(
            arc ->
                new Suggestion(
                    draft.tokens().get(arc.dependent() - 1),
                    draft.tokens().get((arc.head() == 0 ? arc.dependent() : arc.head()) - 1),
                    String.valueOf(arc.label()),
                    best.headProbabilities().getDouble(arc.dependent() - 1)))
        .toList();
  }

  /** Many projects keep universal tags in {@code PosValue}, which the values in use then show. */
  private static List<Suggestion> tags(
      Draft draft, Assembly parser, String feature, Set<String> used) {
    ScoredTags tagged = parser.tagWithConfidence(draft.words());
    List<Word> words = tagged.sentence().words();
    boolean universal =
        feature.equals("coarseValue")
            || words.get(0).xpos() == null
            || parser.scheme().isMostlyUpos(used);
    List<Suggestion> suggestions = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Word given = draft.words().words().get(i);
      TagConfidence sure = tagged.confidence().get(i);
      boolean lemma = feature.equals("value");
      String own =
          lemma ? given.lemma() : feature.equals("coarseValue") ? given.upos() : given.xpos();
      String value =
          lemma ? words.get(i).lemma() : universal ? words.get(i).upos() : words.get(i).xpos();
      if (own == null && value != null) {
        suggestions.add(
            new Suggestion(
                draft.tokens().get(i),
                null,
                value,
                lemma ? sure.lemma() : universal ? sure.upos() : sure.xpos()));
      }
    }
    return suggestions;
  }

  private static void add(Suggestion suggestion, ClientCas document, Question question)
      throws FormatException {
    String type = question.layer();
    AnnotationFS added =
        document
            .cas()
            .createAnnotation(
                document.cas().getTypeSystem().getType(type),
                suggestion.token().getBegin(),
                suggestion.token().getEnd());
    try {
      added.setFeatureValueFromString(
          document.feature(type, question.feature()), suggestion.value());
      added.setBooleanValue(document.feature(type, Draft.PREDICTED), true);
      setIfDeclared(
          added, question.feature() + "_score", Double.toString(Math.min(1, suggestion.score())));
      if (suggestion.governor() != null) {
        added.setFeatureValue(document.feature(type, "Governor"), suggestion.governor());
        added.setFeatureValue(document.feature(type, "Dependent"), suggestion.token());
        setIfDeclared(added, "flavor", "basic");
      }
    } catch (UIMARuntimeException e) {
      throw new FormatException(
          "typeSystem", "the layer cannot hold a suggestion: " + e.getMessage());
    }
    document.cas().addFsToIndexes(added);
  }

  private static void setIfDeclared(AnnotationFS annotation, String name, String value) {
    Feature feature = annotation.getType().getFeatureByBaseName(name);
    if (feature != null) {
      annotation.setFeatureValueFromString(feature, value);
    }
  }

  @Override
  public void close() {
    parsers.values().forEach(Assembly::close);
  }
}

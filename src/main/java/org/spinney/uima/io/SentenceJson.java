package org.spinney.uima.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.IOBiConsumer;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Decimals;
import org.spinney.format.PennTrees;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Word;

/**
 * Writes sentences as JSON objects. A value that is not known is null, so that all words have the
 * same fields.
 *
 * @param shift what to add to their offsets
 * @param confidence whether words have the probability of their head
 */
record SentenceJson(JsonGenerator json, int shift, boolean confidence) {

  void write(AnalysedSentence sentence, String id) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", id);
    write(sentence.span());
    json.writeStringField("text", sentence.text());
    json.writeArrayFieldStart("words");
    for (int i = 0; i < sentence.words().size(); i++) {
      write(sentence.words().get(i), i + 1);
    }
    json.writeEndArray();
    writeGraph(sentence.graphs(), 0);
    if (sentence.constituency() != null) {
      json.writeStringField("constituency", sentence.constituency());
    }
    writeList(
        "trees",
        sentence.trees(),
        (entry, index) -> {
          writeDependencies(entry);
          writeGraph(sentence.graphs(), index);
        });
    writeList(
        "constituent_trees",
        sentence.constituentTrees(),
        (entry, index) -> json.writeStringField("constituency", PennTrees.format(entry.tree())));
    json.writeEndObject();
  }

  private void write(AnalysedSentence.Span span) throws IOException {
    json.writeNumberField("start", span.start() + shift);
    json.writeNumberField("end", span.end() + shift);
  }

  private void write(AnalysedSentence.AnalysedWord analysed, int position) throws IOException {
    Word word = analysed.word();
    Arc arc = analysed.arc();
    json.writeStartObject();
    json.writeNumberField("id", position);
    write(analysed.span());
    json.writeStringField("form", word.form());
    json.writeStringField("lemma", word.lemma());
    json.writeStringField("upos", word.upos());
    json.writeStringField("xpos", word.xpos());
    json.writeStringField("feats", word.features());
    json.writeObjectField("head", arc == null ? null : arc.head());
    json.writeStringField("deprel", arc == null ? null : arc.label());
    if (confidence) {
      json.writeFieldName("head_probability");
      write(Objects.requireNonNullElse(analysed.headProbability(), Double.NaN));
    }
    json.writeEndObject();
  }

  private <T> void writeList(
      String name, @Nullable Ranking<T> list, IOBiConsumer<Ranking.Entry<T>, Integer> tree)
      throws IOException {
    if (list == null) {
      return;
    }
    json.writeArrayFieldStart(name);
    for (int i = 0; i < list.entries().size(); i++) {
      Ranking.Entry<T> entry = list.entries().get(i);
      json.writeStartObject();
      json.writeNumberField("rank", i + 1);
      json.writeFieldName("score");
      write(list.reranked() ? entry.rerankerScore() : entry.score());
      json.writeFieldName("probability");
      write(entry.probability());
      tree.accept(entry, i);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeDependencies(Ranking.Entry<DependencyTree> entry) throws IOException {
    int size = entry.tree().size();
    json.writeFieldName("heads");
    json.writeArray(entry.tree().heads().toArray(), 0, size);
    json.writeFieldName("deprels");
    json.writeArray(entry.tree().labels().toArray(String[]::new), 0, size);
    if (confidence) {
      json.writeArrayFieldStart("head_probabilities");
      for (double probability : entry.headProbabilities().toDoubleArray()) {
        write(probability);
      }
      json.writeEndArray();
    }
  }

  private void writeGraph(List<DependencyGraph> graphs, int index) throws IOException {
    if (index >= graphs.size()) {
      return;
    }
    DependencyGraph graph = graphs.get(index);
    json.writeArrayFieldStart("enhanced");
    for (int i = 0; i < graph.arcs().size(); i++) {
      Arc arc = graph.arcs().get(i);
      json.writeStartObject();
      json.writeNumberField("head", arc.head());
      json.writeNumberField("dependent", arc.dependent());
      json.writeStringField("deprel", arc.label());
      if (confidence) {
        json.writeFieldName("probability");
        write(graph.probabilities().isEmpty() ? Double.NaN : graph.probabilities().get(i));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /**
   * A whole number gets a decimal point too, or a reader that has seen only those would take the
   * column for integers.
   */
  private void write(double value) throws IOException {
    if (Double.isFinite(value)) {
      String digits = Decimals.significant(value);
      json.writeNumber(digits.contains(".") ? digits : digits + ".0");
    } else {
      json.writeNull();
    }
  }
}

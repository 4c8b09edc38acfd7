package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * Groups annotations by sentence in one pass over the index for each type. Asking the index once
 * for each sentence instead costs more than first-order parsing does.
 */
final class Coverage {
  private final JCas jcas;
  private final List<Annotation> sentences = new ArrayList<>();
  private final Map<Class<?>, List<? extends List<? extends Annotation>>> byType = new HashMap<>();

  private @Nullable List<List<Dependency>> arcs;

  Coverage(JCas jcas) {
    this.jcas = jcas;
    jcas.getAnnotationIndex(de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence.class)
        .forEach(sentences::add);
  }

  JCas jcas() {
    return jcas;
  }

  int size() {
    return sentences.size();
  }

  Annotation sentence(int index) {
    return sentences.get(index);
  }

  @SuppressWarnings("unchecked") // Each type is mapped to lists of that type.
  <T extends Annotation> List<T> covered(int sentence, Class<T> type) {
    return (List<T>)
        byType.computeIfAbsent(type, unused -> group(jcas.getAnnotationIndex(type))).get(sentence);
  }

  /** Returns a sentence's arcs in any order, since merging their many subtypes takes long. */
  List<Dependency> arcs(int sentence) {
    if (arcs == null) {
      arcs = group(jcas.select(Dependency.class).orderNotNeeded());
    }
    return arcs.get(sentence);
  }

  /** Takes annotations that are in order, or come as a few runs that are. */
  private <T extends Annotation> List<List<T>> group(Iterable<T> annotations) {
    List<List<T>> groups = Stream.<List<T>>generate(ArrayList::new).limit(size()).toList();
    int sentence = 0;
    int begin = 0;
    for (T annotation : annotations) {
      sentence = annotation.getBegin() < begin ? 0 : sentence;
      begin = annotation.getBegin();
      while (sentence < size()
          && sentence(sentence).getEnd() <= begin
          && sentence(sentence).getEnd() < annotation.getEnd()) {
        sentence++;
      }
      if (sentence < size() && sentence(sentence).covering(annotation)) {
        groups.get(sentence).add(annotation);
      }
    }
    return groups;
  }
}

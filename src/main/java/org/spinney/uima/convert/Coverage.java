package org.spinney.uima.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/**
 * Groups annotations by sentence in one pass over the index for each type. Asking the index once
 * for each sentence instead costs more than first-order parsing does.
 */
final class Coverage {
  private final JCas jcas;
  private final List<Annotation> sentences = new ArrayList<>();
  private final Map<Class<?>, List<? extends List<? extends Annotation>>> byType = new HashMap<>();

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
    return (List<T>) byType.computeIfAbsent(type, unused -> group(type)).get(sentence);
  }

  private <T extends Annotation> List<List<T>> group(Class<T> type) {
    List<List<T>> groups = Stream.<List<T>>generate(ArrayList::new).limit(size()).toList();
    int sentence = 0;
    for (T annotation : jcas.getAnnotationIndex(type)) {
      while (sentence < size()
          && sentence(sentence).getEnd() <= annotation.getBegin()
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

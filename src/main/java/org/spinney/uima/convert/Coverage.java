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
  private final int[] begins;
  private final int[] ends;
  private final Map<Class<?>, List<? extends List<? extends Annotation>>> byType = new HashMap<>();

  private @Nullable List<List<Dependency>> arcs;

  Coverage(JCas jcas) {
    this.jcas = jcas;
    jcas.getAnnotationIndex(de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence.class)
        .forEach(sentences::add);
    begins = sentences.stream().mapToInt(Annotation::getBegin).toArray();
    ends = sentences.stream().mapToInt(Annotation::getEnd).toArray();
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
      // getIndexedFSs is a little faster, but inside a PEAR it gives objects of the wrong classes.
      arcs = group(jcas.select(Dependency.class).orderNotNeeded());
    }
    return arcs.get(sentence);
  }

  /** Takes annotations that are in order, or come as a few runs that are. */
  private <T extends Annotation> List<List<T>> group(Iterable<T> annotations) {
    List<List<T>> groups = Stream.<List<T>>generate(ArrayList::new).limit(size()).toList();
    int sentence = 0;
    int previous = 0;
    for (T annotation : annotations) {
      int begin = annotation.getBegin();
      int end = annotation.getEnd();
      sentence = begin < previous ? 0 : sentence;
      previous = begin;
      while (sentence < size() && ends[sentence] <= begin && ends[sentence] < end) {
        sentence++;
      }
      if (sentence < size() && begins[sentence] <= begin && end <= ends[sentence]) {
        groups.get(sentence).add(annotation);
      }
    }
    return groups;
  }
}

package org.spinney.tag;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Sentence;

/**
 * How often silver sentences have each word uninflected, with each part of speech. That tells the
 * common noun "leaf" from the rare noun "leave". Their lemmas are no evidence, since a lemmatiser
 * made them.
 */
record BaseForms(Map<String, Long> counts) {
  static final BaseForms NONE = new BaseForms(Map.of());

  /** A word that has a tag less often may have been mistagged. */
  private static final int MIN_COUNT = 2;

  /** Counts the words whose tags have none of some names. */
  static BaseForms of(List<Sentence> silver, Set<String> inflectedTags) {
    Map<String, Long> counts =
        silver.stream()
            .flatMap(sentence -> sentence.words().stream())
            .filter(word -> !inflectedTags.contains(KnownLemmas.name(word)))
            .collect(
                Collectors.groupingBy(
                    word -> KnownLemmas.tagged(Spelling.normalize(word.form()), word.upos()),
                    Collectors.counting()));
    counts.values().removeIf(count -> count < MIN_COUNT);
    return new BaseForms(counts);
  }

  /** Returns each word with its part of speech. */
  Stream<String> all() {
    return counts.keySet().stream();
  }

  boolean has(String tagged) {
    return counts.containsKey(tagged);
  }

  /** Leaves out the entries for whose form another has a commoner lemma. */
  List<LexiconEntry> likeliest(List<LexiconEntry> entries) {
    Map<String, Long> most =
        entries.stream().collect(Collectors.toMap(BaseForms::form, this::count, Math::max));
    return entries.stream().filter(entry -> count(entry).equals(most.get(form(entry)))).toList();
  }

  private static String form(LexiconEntry entry) {
    return KnownLemmas.tagged(entry.form(), entry.upos());
  }

  private Long count(LexiconEntry entry) {
    return counts.getOrDefault(KnownLemmas.tagged(entry.lemma(), entry.upos()), 0L);
  }
}

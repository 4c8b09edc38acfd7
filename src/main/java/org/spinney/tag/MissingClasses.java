package org.spinney.tag;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Lexicon;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Finds the classes of function words that a document's scheme lacks, as some lack AUX, SCONJ and
 * PART. Their words are there, but no word has their UPOS.
 */
final class MissingClasses {
  /** A class with a larger share of the lexicon's words is open. */
  private static final double CLOSED_CLASS = 0.01;

  /** Fewer words are taken for an annotator's choice, unless UPOS may be derived from XPOS. */
  private static final int MIN_WORDS = 3;

  /** The parts of speech of the closed classes, by their hashes. */
  private final Int2ObjectMap<Tag> closed = new Int2ObjectOpenHashMap<>();

  private final Lexicon lexicon;
  private final UnaryOperator<Sentence> tagger;

  MissingClasses(TagChoice partsOfSpeech, Lexicon lexicon, UnaryOperator<Sentence> tagger) {
    this.lexicon = lexicon;
    this.tagger = tagger;
    Int2IntMap counts = lexicon.wordsByCommonestTag();
    Map<String, Integer> sizes = new HashMap<>();
    for (int i = 0; i < partsOfSpeech.size(); i++) {
      sizes.merge(
          String.valueOf(partsOfSpeech.tag(i).upos()),
          counts.get(partsOfSpeech.hash(i)),
          Integer::sum);
    }
    double limit = CLOSED_CLASS * counts.values().intStream().sum();
    for (int i = 0; i < partsOfSpeech.size(); i++) {
      Tag tag = partsOfSpeech.tag(i);
      if (tag.upos() != null && sizes.getOrDefault(tag.upos(), 0) <= limit) {
        closed.put(partsOfSpeech.hash(i), tag);
      }
    }
  }

  /**
   * Tells whether more than so many words have another UPOS in place of a missing one. The lexicon
   * names the suspects, so the tagger, which must confirm them, seldom runs.
   *
   * @param tags those that the document has
   * @param ownXpos whether the tagger may read the document's XPOS
   */
  boolean affectMoreThan(double count, List<Sentence> document, Set<Tag> tags, boolean ownXpos) {
    Set<@Nullable String> present = new HashSet<>();
    tags.forEach(tag -> present.add(tag.upos()));
    if (closed.values().stream().allMatch(tag -> present.contains(tag.upos()))) {
      return false;
    }
    Predicate<Word> isSuspect = word -> isSuspect(word, present);
    long suspects =
        document.stream().flatMap(sentence -> sentence.words().stream()).filter(isSuspect).count();
    if (suspects <= count) {
      return false;
    }
    double allowed = mayBeDerivedFromXpos(document) ? count : Math.max(count, MIN_WORDS - 1);
    ForeignTags hidden =
        ForeignTags.of(
            ownXpos ? Set.of(TagColumn.UPOS, TagColumn.FEATURES) : Set.of(TagColumn.values()));
    long confirmed = 0;
    for (int i = 0; i < document.size() && confirmed <= allowed; i++) {
      confirmed += confirm(document.get(i), isSuspect, hidden);
    }
    return confirmed > allowed;
  }

  private boolean isSuspect(Word word, Set<@Nullable String> present) {
    String expected = word.upos() == null ? null : closedClass(word);
    return expected != null && !present.contains(expected);
  }

  /** Returns a word's commonest UPOS if that is a closed class. */
  private @Nullable String closedClass(Word word) {
    Tag commonest = closed.get(lexicon.commonestTag(TagFeatures.key(word)));
    return commonest == null ? null : commonest.upos();
  }

  private long confirm(Sentence sentence, Predicate<Word> isSuspect, ForeignTags hidden) {
    if (!sentence.has(isSuspect)) {
      return 0;
    }
    Sentence tagged = tagger.apply(hidden.hide(sentence));
    return IntStream.rangeClosed(1, sentence.size())
        .filter(
            i ->
                isSuspect.test(sentence.word(i))
                    && Objects.equals(tagged.word(i).upos(), closedClass(sentence.word(i))))
        .count();
  }

  /** A mapping gives each XPOS one UPOS. A document without XPOS does not rule it out. */
  private static boolean mayBeDerivedFromXpos(List<Sentence> document) {
    Map<String, String> mapping = new HashMap<>();
    return document.stream()
        .flatMap(sentence -> sentence.words().stream())
        .filter(word -> word.upos() != null && word.xpos() != null)
        .allMatch(
            word ->
                mapping.computeIfAbsent(word.xpos(), unused -> word.upos()).equals(word.upos()));
  }
}

package org.spinney.tag;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Finds the sentences of a treebank in which a column of tags is blank throughout, although other
 * sentences have it. Such a column is not annotated there.
 */
public final class BlankColumns {
  /**
   * A sentence may rightly have no features, unless that is less likely than this for its parts of
   * speech.
   */
  private static final double BY_CHANCE = 1e-4;

  private final Set<TagColumn> expected = EnumSet.noneOf(TagColumn.class);

  /** How likely a word of each part of speech is to have no features. */
  private final Map<String, Double> bare = new HashMap<>();

  /** Takes a treebank, and the tags of any model that it is to be added to. */
  public BlankColumns(List<Sentence> treebank, @Nullable Tagset base) {
    for (TagColumn column : TagColumn.values()) {
      boolean inBase =
          base != null
              && base.tags().stream()
                  .anyMatch(tag -> column.of(tag.fill(Word.of(""), false)) != null);
      if (inBase || treebank.stream().anyMatch(sentence -> !isBlank(sentence, column))) {
        expected.add(column);
      }
    }
    List<Word> words =
        treebank.stream()
            .filter(sentence -> !isBlank(sentence, TagColumn.FEATURES))
            .flatMap(sentence -> sentence.words().stream())
            .toList();
    Stream<Tag> evidence =
        words.isEmpty() && base != null ? base.tags().stream() : words.stream().map(Tag::of);
    evidence
        .collect(
            Collectors.groupingBy(
                tag -> String.valueOf(tag.upos()),
                Collectors.summarizingInt(tag -> tag.features() == null ? 1 : 0)))
        .forEach((upos, seen) -> bare.put(upos, (seen.getSum() + 0.1) / (seen.getCount() + 0.1)));
  }

  private double chanceOfNoFeatures(Sentence sentence) {
    return sentence.words().stream()
        .mapToDouble(word -> word.upos() == null ? 0 : bare.getOrDefault(word.upos(), 1.0))
        .reduce(1, (a, b) -> a * b);
  }

  private static boolean isBlank(Sentence sentence, TagColumn column) {
    return !sentence.has(word -> column.of(word) != null);
  }

  /** Returns the columns that a sentence is not annotated for. */
  public Set<TagColumn> of(Sentence sentence) {
    return expected.stream()
        .filter(column -> isBlank(sentence, column))
        .filter(column -> column != TagColumn.FEATURES || chanceOfNoFeatures(sentence) < BY_CHANCE)
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(TagColumn.class)));
  }

  /**
   * Returns a sentence with a tagger's values in those columns, which agree with the tags that it
   * has.
   */
  public Sentence fill(Sentence sentence, TaggerModel tagger) {
    Set<TagColumn> blank = of(sentence);
    if (blank.isEmpty()) {
      return sentence;
    }
    Sentence tagged = tagger.tag(sentence);
    List<Word> words = new ArrayList<>(sentence.words());
    for (int i = 0; i < words.size(); i++) {
      for (TagColumn column : blank) {
        words.set(i, column.with(words.get(i), column.of(tagged.words().get(i))));
      }
    }
    return new Sentence(words);
  }
}

package org.spinney.tag;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spinney.learn.Classes;
import org.spinney.learn.Scores;
import org.spinney.syntax.Word;

/** Some tags that a classifier chooses among. */
final class TagChoice {
  /** More than any score, so that agreement with a given tag comes first. */
  private static final double CONFLICT_COST = 1e6;

  private final List<Tag> tags;
  private final Map<Tag, Integer> indexes = new HashMap<>();
  private final int[] hashes;
  private final Classes classes;

  TagChoice(List<Tag> tags) {
    this.tags = List.copyOf(tags);
    tags.forEach(tag -> indexes.put(tag, indexes.size()));
    this.hashes = tags.stream().mapToInt(Tag::hash).toArray();
    this.classes = new Classes(tags.stream().map(Tag::attributes).toList());
  }

  int size() {
    return tags.size();
  }

  Tag tag(int index) {
    return tags.get(index);
  }

  int hash(int index) {
    return hashes[index];
  }

  /** Returns a tag's index, or -1 if it is not among these. */
  int indexOf(Tag tag) {
    return indexes.getOrDefault(tag, -1);
  }

  Classes classes() {
    return classes;
  }

  /** Returns the best-scoring tag among those that agree most with what a word already has. */
  int best(double[] scores, Word word) {
    if (word.upos() == null && word.xpos() == null && word.features() == null) {
      return Scores.argMax(scores);
    }
    return Scores.argMax(penalised(scores, word));
  }

  /**
   * Returns the probability of a word's value in one column, among the tags that agree with what it
   * was given.
   */
  double probability(double[] scores, Word given, Word tagged, TagColumn column) {
    double[] shares = Scores.softmax(penalised(scores, given));
    return IntStream.range(0, size())
        .filter(i -> tags.get(i).conflicts(column.with(Word.of(""), column.of(tagged))) == 0)
        .mapToDouble(i -> shares[i])
        .sum();
  }

  private double[] penalised(double[] scores, Word word) {
    double[] penalised = new double[scores.length];
    Arrays.setAll(penalised, i -> scores[i] - CONFLICT_COST * tags.get(i).conflicts(word));
    return penalised;
  }
}

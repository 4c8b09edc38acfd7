package org.spinney.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The words of one sentence, in order.
 *
 * @param clusters each word's cluster, by the name of the clustering
 */
public record Sentence(List<Word> words, Map<String, List<String>> clusters) {
  public Sentence {
    words = List.copyOf(words);
    clusters = Map.copyOf(clusters);
    for (List<String> labels : clusters.values()) {
      if (labels.size() != words.size()) {
        throw new IllegalArgumentException(
            labels.size() + " clusters for " + words.size() + " words");
      }
    }
  }

  /** Creates a sentence without clusters. */
  public Sentence(List<Word> words) {
    this(words, Map.of());
  }

  /** Returns a sentence of words without tags. */
  public static Sentence of(String... forms) {
    return new Sentence(Arrays.stream(forms).map(Word::of).toList());
  }

  public int size() {
    return words.size();
  }

  /** Returns the word at a position from 1 to {@link #size()}. */
  public Word word(int position) {
    return words.get(position - 1);
  }

  /** Tells whether any word passes a test. */
  public boolean has(Predicate<Word> test) {
    for (Word word : words) {
      if (test.test(word)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether no word has a tag or a lemma. */
  public boolean isBare() {
    return !has(word -> !word.equals(Word.of(word.form())));
  }

  /** Returns the same forms without any tags. */
  public Sentence untagged() {
    return new Sentence(words.stream().map(word -> Word.of(word.form())).toList(), clusters);
  }

  /** Returns this sentence with each word's cluster in one more clustering. */
  public Sentence withClusters(String clustering, List<String> labels) {
    Map<String, List<String>> more = new HashMap<>(clusters);
    more.put(clustering, List.copyOf(labels));
    return new Sentence(words, more);
  }

  private Sentence slice(int begin, int end) {
    Map<String, List<String>> sliced = new HashMap<>(clusters);
    sliced.replaceAll((name, labels) -> labels.subList(begin, end));
    return new Sentence(words.subList(begin, end), sliced);
  }

  /**
   * Cuts this into pieces of at most {@code limit} words, after a word that passes a test if one is
   * near.
   */
  public List<Sentence> cut(int limit, Predicate<Word> goodEnd) {
    List<Sentence> pieces = new ArrayList<>();
    for (int begin = 0; begin < size(); ) {
      int latest = Math.min(size(), begin + limit);
      int end = latest;
      while (latest < size() && end > begin + limit / 2 && !goodEnd.test(word(end))) {
        end--;
      }
      end = end > begin + limit / 2 ? end : latest;
      pieces.add(slice(begin, end));
      begin = end;
    }
    return pieces;
  }

  /** Returns the first few words, by which a message can name this sentence. */
  public String opening() {
    String all = words.stream().limit(8).map(Word::form).collect(Collectors.joining(" "));
    return size() > 8 || all.length() > 60
        ? all.substring(0, Math.min(all.length(), 60)) + " ..."
        : all;
  }
}

package org.spinney.language;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * How often each of some languages has each feature of {@link LetterGrams}. It identifies a text's
 * language as a naive Bayes classifier does. It is immutable and thread-safe.
 */
public final class LanguageProfiles implements Storable {
  /** The kind of file that holds this model: the languages, and the cost of each bucket in each. */
  public static final ModelKind<LanguageProfiles> KIND =
      new ModelKind<>("identifier", 1, LanguageProfiles.class, LanguageProfiles::read);

  /**
   * The share of a language's probability that is spread over all buckets, for what its treebank
   * lacks.
   */
  private static final double SMOOTHING = 0.02;

  /** A cost is minus a log probability, in steps of this size. The largest fits in a byte. */
  private static final double STEP = 0.125;

  /** The most characters that are read of a text. */
  private static final int SAMPLE = 10_000;

  private final List<String> languages;

  /** By bucket, and then by language. */
  private final byte[] costs;

  private LanguageProfiles(List<String> languages, byte[] costs) {
    if (languages.isEmpty() || costs.length != (long) LetterGrams.BUCKETS * languages.size()) {
      throw new IllegalArgumentException("not a table of costs");
    }
    this.languages = languages;
    this.costs = costs;
  }

  /** Learns from a text in each language, by its code. */
  public static LanguageProfiles learn(SortedMap<String, String> texts) {
    List<String> languages = List.copyOf(texts.keySet());
    byte[] costs = new byte[LetterGrams.BUCKETS * languages.size()];
    for (int language = 0; language < languages.size(); language++) {
      int[] counts = new int[LetterGrams.BUCKETS];
      LetterGrams.words(Objects.requireNonNull(texts.get(languages.get(language))))
          .forEach(word -> LetterGrams.of(word, bucket -> counts[bucket]++));
      double total = Math.max(1, IntStream.of(counts).asLongStream().sum());
      for (int bucket = 0; bucket < counts.length; bucket++) {
        double probability = (1 - SMOOTHING) * counts[bucket] / total + SMOOTHING / counts.length;
        costs[bucket * languages.size() + language] =
            (byte) Math.round(-Math.log(probability) / STEP);
      }
    }
    return new LanguageProfiles(languages, costs);
  }

  /** Returns the codes of the languages, sorted. */
  public List<String> languages() {
    return languages;
  }

  /**
   * Returns the likeliest language of a text, unless it has no words or is like none of the
   * languages.
   */
  public Optional<String> identify(String text) {
    return identify(text, languages);
  }

  /** Does the same among some of the languages. */
  public Optional<String> identify(String text, Collection<String> candidates) {
    List<String> words = LetterGrams.words(text.substring(0, Math.min(text.length(), SAMPLE)));
    double[] scores = meanLogProbabilities(words);
    return words.isEmpty() || fitsNone(words, scores)
        ? Optional.empty()
        : candidates.stream()
            .max(Comparator.comparingDouble(code -> scores[languages.indexOf(code)]));
  }

  /**
   * A text in another script is less likely in each language than if its features were drawn at
   * random.
   */
  private static boolean fitsNone(List<String> words, double[] scores) {
    return LetterGrams.letters(words) >= LetterGrams.ENOUGH
        && scores[Scores.argMax(scores)] < -Math.log(LetterGrams.BUCKETS);
  }

  /** Returns for each language the mean log probability of the features of some words. */
  double[] meanLogProbabilities(List<String> words) {
    int[] sums = new int[languages.size()];
    IntList buckets = new IntArrayList();
    words.forEach(word -> LetterGrams.of(word, buckets::add));
    for (int i = 0; i < buckets.size(); i++) {
      int row = buckets.getInt(i) * sums.length;
      for (int language = 0; language < sums.length; language++) {
        sums[language] += costs[row + language];
      }
    }
    return IntStream.of(sums)
        .mapToDouble(sum -> -STEP * sum / Math.max(1, buckets.size()))
        .toArray();
  }

  private static LanguageProfiles read(ModelInput in) {
    return new LanguageProfiles(in.readStrings(), in.readBytes());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(languages);
    out.writeBytes(costs);
  }
}

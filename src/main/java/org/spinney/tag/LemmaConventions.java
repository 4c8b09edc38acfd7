package org.spinney.tag;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.learn.Stretches;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Brings the lemmas of a treebank whose parts follow different conventions into line with the part
 * that agrees best with the dev data. The dev data only says which part that is, and gives no
 * lemma.
 */
public final class LemmaConventions {
  private static final int NEIGHBOURS = 100;

  /**
   * A stretch deviates if the share of its lemmas that contradict the dev data is so many times the
   * lowest, and a margin more.
   */
  private static final double TIMES = 2;

  private static final double MARGIN = 0.01;

  /** The conforming part's lemmas by form and part of speech, the commonest first. */
  private final Map<String, List<String>> byForm;

  /**
   * What the other parts' lemmas become in the forms that both have, by lemma and part of speech.
   */
  private final Map<String, List<String>> byLemma;

  /**
   * For each part of speech, the share of the words with such forms on whose lemma the parts agree.
   */
  private final Map<String, Double> agreement;

  private LemmaConventions(List<Word> conforming, List<Word> deviant) {
    byForm = ranked(conforming, LemmaConventions::formKey, LemmaConventions::lemma);
    List<Word> shared = deviant.stream().filter(word -> byForm.containsKey(formKey(word))).toList();
    byLemma = ranked(shared, LemmaConventions::lemmaKey, this::ofForm);
    agreement =
        shared.stream()
            .collect(
                Collectors.groupingBy(
                    word -> String.valueOf(word.upos()),
                    Collectors.averagingInt(word -> ofForm(word).equals(word.lemma()) ? 1 : 0)));
  }

  /**
   * Returns the training sentences with their lemmas brought into line. Without dev data they stay
   * as they are.
   */
  public static List<Sentence> harmonize(List<Sentence> train, List<Sentence> dev) {
    BitSet deviant = deviant(train, dev);
    if (deviant.isEmpty()) {
      return train;
    }
    LemmaConventions conventions =
        new LemmaConventions(
            lemmatized(
                IntStream.range(0, train.size()).filter(i -> !deviant.get(i)).mapToObj(train::get)),
            lemmatized(deviant.stream().mapToObj(train::get)));
    return IntStream.range(0, train.size())
        .mapToObj(
            i ->
                deviant.get(i)
                    ? new Sentence(train.get(i).words().stream().map(conventions::convert).toList())
                    : train.get(i))
        .toList();
  }

  private static BitSet deviant(List<Sentence> train, List<Sentence> dev) {
    Map<String, List<String>> wanted =
        ranked(lemmatized(dev.stream()), LemmaConventions::formKey, LemmaConventions::lemma);
    List<List<Word>> comparable =
        train.stream()
            .map(
                sentence ->
                    lemmatized(Stream.of(sentence)).stream()
                        .filter(word -> wanted.containsKey(formKey(word)))
                        .toList())
            .toList();
    double[] all = Stretches.sums(comparable, NEIGHBOURS, List::size);
    double[] contrary =
        Stretches.sums(
            comparable,
            NEIGHBOURS,
            words ->
                words.stream()
                    .filter(
                        word ->
                            !wanted.getOrDefault(formKey(word), List.of()).contains(word.lemma()))
                    .count());
    // A stretch that has little to compare shows nothing.
    double lowest =
        IntStream.range(0, all.length)
            .filter(i -> all[i] >= NEIGHBOURS)
            .mapToDouble(i -> contrary[i] / all[i])
            .min()
            .orElse(1);
    BitSet deviant = new BitSet();
    IntStream.range(0, all.length)
        .filter(i -> contrary[i] > (TIMES * lowest + MARGIN) * all[i])
        .forEach(deviant::set);
    return deviant;
  }

  /**
   * A lemma that cannot be converted is dropped if the parts mostly disagree on its part of speech.
   */
  private Word convert(Word word) {
    if (word.lemma() == null) {
      return word;
    }
    List<String> converted = byLemma.get(lemmaKey(word));
    String lemma =
        byForm.containsKey(formKey(word))
            ? ofForm(word)
            : converted != null
                ? converted.get(0)
                : agreement.getOrDefault(String.valueOf(word.upos()), 1.0) >= 0.5
                    ? word.lemma()
                    : null;
    return new Word(word.form(), lemma, word.upos(), word.xpos(), word.features());
  }

  /** Returns the lemma of a word whose form the conforming part has. */
  private String ofForm(Word word) {
    List<String> lemmas = Objects.requireNonNull(byForm.get(formKey(word)));
    return lemmas.contains(word.lemma()) ? lemma(word) : lemmas.get(0);
  }

  private static Map<String, List<String>> ranked(
      List<Word> words, Function<Word, String> key, Function<Word, String> value) {
    return words.stream()
        .collect(
            Collectors.groupingBy(
                key,
                Collectors.collectingAndThen(
                    Collectors.groupingBy(value, TreeMap::new, Collectors.counting()),
                    counts ->
                        counts.entrySet().stream()
                            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                            .map(Map.Entry::getKey)
                            .toList())));
  }

  private static List<Word> lemmatized(Stream<Sentence> sentences) {
    return sentences
        .flatMap(sentence -> sentence.words().stream())
        .filter(word -> word.lemma() != null)
        .toList();
  }

  private static String lemma(Word word) {
    return Objects.requireNonNull(word.lemma());
  }

  private static String formKey(Word word) {
    return KnownLemmas.tagged(word.form(), word.upos());
  }

  private static String lemmaKey(Word word) {
    return KnownLemmas.tagged(word.lemma(), word.upos());
  }
}

package org.spinney.eval;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.Decimals;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;

/**
 * A system's output, aligned with the gold standard by characters and scored as the official UD
 * scorer does: all words count, label subtypes do not, and only universal features do.
 */
public final class UdScores {
  private static final Set<String> UNIVERSAL_FEATURES =
      Set.of(
          "PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case Definite Degree VerbForm Mood Tense Aspect Voice Evident Polarity Person Polite"
              .split(" "));

  private final Corpus gold;
  private final Corpus system;
  private final int[] partners;

  UdScores(Corpus gold, Corpus system) {
    gold.requireSameText(system);
    this.gold = gold;
    this.system = system;
    this.partners = Alignment.of(gold, system);
  }

  /**
   * Aligns two files.
   *
   * @throws TextMismatchException if they do not have the same characters
   */
  public static UdScores of(List<ConllSentence> gold, List<ConllSentence> system) {
    return new UdScores(new Corpus(gold), new Corpus(system));
  }

  public Count count(Metric metric) {
    return switch (metric) {
      case TOKENS -> countShared(gold.tokens(), system.tokens());
      case SENTENCES -> countShared(gold.sentences(), system.sentences());
      case ELAS -> countEnhanced(label -> label);
      case EULAS -> countEnhanced(UdScores::withoutSubtypes);
      default ->
          new Count(
              gold.words().size(),
              system.words().size(),
              IntStream.range(0, partners.length)
                  .filter(word -> isRight(metric, word, system.words().get(word).row()))
                  .count());
    };
  }

  /** Returns the F1 of some metrics on one line, as in {@code UAS 88.10, LAS 86.02}. */
  public String summary(Metric... metrics) {
    return Arrays.stream(metrics)
        .map(metric -> metric.title() + " " + Decimals.percent(count(metric).f1()))
        .collect(Collectors.joining(", "));
  }

  /** Counts the gold sentences, and those in which every word is right by a metric of words. */
  public Count completeMatch(Metric metric) {
    int[] wrong = new int[gold.sentences().size()];
    gold.words().forEach(word -> wrong[word.sentence()]++);
    for (int word = 0; word < partners.length; word++) {
      Corpus.Entry entry = system.words().get(word);
      if (isRight(metric, word, entry.row())) {
        int sentence = gold.words().get(partners[word]).sentence();
        wrong[sentence] -=
            gold.sentences().get(sentence).equals(system.sentences().get(entry.sentence())) ? 1 : 0;
      }
    }
    return new Count(
        wrong.length,
        system.sentences().size(),
        Arrays.stream(wrong).filter(count -> count == 0).count());
  }

  /** Returns the count of a metric of words for each gold sentence. */
  public List<Count> bySentence(Metric metric) {
    long[][] counts = new long[gold.sentences().size()][3];
    gold.words().forEach(word -> counts[word.sentence()][0]++);
    int sentence = 0;
    for (int word = 0; word < partners.length; word++) {
      Corpus.Entry entry = system.words().get(word);
      while (sentence + 1 < counts.length
          && gold.sentences().get(sentence).end() <= entry.token().begin()) {
        sentence++;
      }
      counts[sentence][1]++;
      counts[sentence][2] += isRight(metric, word, entry.row()) ? 1 : 0;
    }
    return Arrays.stream(counts).map(count -> new Count(count[0], count[1], count[2])).toList();
  }

  /** Counts the gold words, and those that are right by a metric of words, in groups. */
  Map<String, Count> byGoldWord(Metric metric, Function<ConllRow, String> group) {
    Map<String, Count> counts = new HashMap<>();
    gold.words()
        .forEach(word -> counts.merge(group.apply(word.row()), new Count(1, 0, 0), Count::plus));
    for (int word = 0; word < partners.length; word++) {
      if (isRight(metric, word, system.words().get(word).row())) {
        counts.merge(
            group.apply(gold.words().get(partners[word]).row()), new Count(0, 1, 1), Count::plus);
      }
    }
    return counts;
  }

  /**
   * Returns the {@code HeadProb} of each aligned word that has one, with whether its head is right.
   */
  public List<Forecast> forecasts() {
    List<Forecast> forecasts = new ArrayList<>();
    for (int word = 0; word < partners.length; word++) {
      ConllRow row = system.words().get(word).row();
      OptionalDouble probability = row.headProbability();
      if (partners[word] != Alignment.NONE && probability.isPresent()) {
        forecasts.add(new Forecast(probability.getAsDouble(), hasRightHead(word, row)));
      }
    }
    return forecasts;
  }

  /**
   * Scores the best tree that could be picked from each list.
   *
   * @param lists for each of the system's sentences, its analyses of the same words
   */
  public Count oracle(Metric metric, List<List<ConllSentence>> lists) {
    long correct = 0;
    int first = 0;
    for (List<ConllSentence> list : lists) {
      long best = 0;
      for (ConllSentence candidate : list) {
        List<ConllRow> rows = candidate.words();
        int offset = first;
        best =
            Math.max(
                best,
                IntStream.range(0, rows.size())
                    .filter(i -> isRight(metric, offset + i, rows.get(i)))
                    .count());
      }
      correct += best;
      first += list.get(0).words().size();
    }
    return new Count(gold.words().size(), system.words().size(), correct);
  }

  private static Count countShared(List<Corpus.Extent> gold, List<Corpus.Extent> system) {
    Set<Corpus.Extent> unmatched = new HashSet<>(gold);
    return new Count(gold.size(), system.size(), system.stream().filter(unmatched::remove).count());
  }

  private boolean isRight(Metric metric, int word, ConllRow row) {
    if (partners[word] == Alignment.NONE) {
      return false;
    }
    ConllRow wanted = gold.words().get(partners[word]).row();
    return switch (metric) {
      case TOKENS, SENTENCES, WORDS -> true;
      case ELAS, EULAS -> throw new IllegalArgumentException(metric + " is no metric of words");
      case UPOS -> wanted.upos().equals(row.upos());
      case XPOS -> wanted.xpos().equals(row.xpos());
      case UFEATS ->
          wanted.feats().equals(row.feats())
              || universal(wanted.feats()).equals(universal(row.feats()));
      case ALL_TAGS ->
          Stream.of(Metric.UPOS, Metric.XPOS, Metric.UFEATS)
              .allMatch(tag -> isRight(tag, word, row));
      case LEMMAS ->
          wanted.lemma().equals(ConllRow.NONE)
              || composed(wanted.lemma()).equals(composed(row.lemma()));
      case UAS -> hasRightHead(word, row);
      case LAS ->
          hasRightHead(word, row)
              && DependencyTree.relation(wanted.deprel())
                  .equals(DependencyTree.relation(row.deprel()));
    };
  }

  private boolean hasRightHead(int word, ConllRow row) {
    Arc wanted = gold.words().get(partners[word]).row().arc();
    Arc found = row.arc();
    return wanted != null && found != null && isSameHead(word, wanted, found);
  }

  private boolean isSameHead(int word, Arc wanted, Arc found) {
    if (wanted.head() == 0 || found.head() == 0) {
      return wanted.head() == found.head();
    }
    int head = system.words().get(word).first() + found.head() - 1;
    return head < partners.length
        && partners[head] == gold.words().get(partners[word]).first() + wanted.head() - 1;
  }

  /**
   * Counts the enhanced arcs between words. As in the official scorer, each pair of arcs that match
   * counts once.
   */
  private Count countEnhanced(UnaryOperator<String> compared) {
    long correct = 0;
    for (int word = 0; word < partners.length; word++) {
      if (partners[word] == Alignment.NONE) {
        continue;
      }
      for (Arc wanted : gold.words().get(partners[word]).enhanced()) {
        String label = compared.apply(String.valueOf(wanted.label()));
        for (Arc found : system.words().get(word).enhanced()) {
          correct +=
              isSameHead(word, wanted, found)
                      && label.equals(compared.apply(String.valueOf(found.label())))
                  ? 1
                  : 0;
        }
      }
    }
    return new Count(gold.enhancedArcs(), system.enhancedArcs(), correct);
  }

  /** A label may be a path through collapsed empty nodes, as in {@code conj:and>obl:in}. */
  private static String withoutSubtypes(String label) {
    return label.indexOf('>') < 0
        ? DependencyTree.relation(label)
        : Stream.of(label.split(">", -1))
            .map(DependencyTree::relation)
            .collect(Collectors.joining(">"));
  }

  private static String composed(String lemma) {
    return Normalizer.normalize(lemma, Normalizer.Form.NFC);
  }

  private static List<String> universal(String features) {
    return Arrays.stream(features.split("\\|"))
        .filter(feature -> UNIVERSAL_FEATURES.contains(feature.replaceFirst("=.*", "")))
        .sorted()
        .toList();
  }
}

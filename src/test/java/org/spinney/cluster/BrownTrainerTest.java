package org.spinney.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spinney.format.ClusteredWord;
import org.spinney.learn.Progress;

class BrownTrainerTest {
  private static RawText randomText(long seed) {
    Random random = new Random(seed);
    RawText text = new RawText();
    for (int sentence = 0; sentence < 60; sentence++) {
      text.add(
          random
              .ints(1 + random.nextInt(8), 0, 100)
              .mapToObj(n -> "w" + (char) ('a' + n * n / 700))
              .toList());
    }
    return text;
  }

  /** Equation 3.1, less the terms that no clustering changes. */
  private static double likelihood(RawText text, int[] classes) {
    Map<List<Integer>, Integer> bigrams = new HashMap<>();
    Map<Integer, Integer> unigrams = new HashMap<>();
    for (int i = 1; i < text.tokens().size(); i++) {
      bigrams.merge(
          List.of(classes[text.tokens().getInt(i - 1)], classes[text.tokens().getInt(i)]),
          1,
          Integer::sum);
      unigrams.merge(classes[text.tokens().getInt(i)], 1, Integer::sum);
    }
    return bigrams.values().stream().mapToDouble(n -> n * Math.log(n)).sum()
        - 2 * unigrams.values().stream().mapToDouble(n -> n * Math.log(n)).sum();
  }

  private static int[] merged(int[] classes, int from, int to) {
    return Arrays.stream(classes).map(cls -> cls == from ? to : cls).toArray();
  }

  /** Tries every merge of the classes above zero, and recounts the text for each. */
  private static int[] bestMerge(RawText text, int[] classes) {
    int[] open = Arrays.stream(classes).filter(cls -> cls > 0).distinct().toArray();
    return Arrays.stream(open)
        .boxed()
        .flatMap(a -> Arrays.stream(open).filter(b -> a < b).mapToObj(b -> merged(classes, b, a)))
        .max(Comparator.comparingDouble(tried -> likelihood(text, tried)))
        .orElseThrow();
  }

  private static Set<Set<Integer>> partition(RawText text, IntFunction<Object> cluster) {
    return Set.copyOf(
        IntStream.range(1, text.vocabularySize())
            .boxed()
            .collect(Collectors.groupingBy(cluster::apply, Collectors.toSet()))
            .values());
  }

  @Property(tries = 30, seed = "1")
  void makesTheMergesThatRecountingFindsBest(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 6) int clusters) {
    RawText text = randomText(seed);
    int[] classes = new int[text.vocabularySize()];
    Arrays.fill(classes, 1, classes.length, -1);
    int entered = 0;
    for (int word :
        IntStream.range(1, classes.length)
            .boxed()
            .sorted(Comparator.comparingInt(word -> -text.count(word)))
            .toList()) {
      classes[word] = word;
      classes = ++entered > clusters ? bestMerge(text, classes) : classes;
    }
    BrownClusters brown =
        BrownTrainer.train(text, new BrownTrainer.Options(clusters, 1), Progress.SILENT);
    int[] leaves = classes;
    assertThat(partition(text, word -> brown.path(text.word(word))))
        .isEqualTo(partition(text, word -> leaves[word]));
    for (int left = clusters; left > 2; left--) {
      classes = bestMerge(text, classes);
    }
    int[] halves = classes;
    assertThat(partition(text, word -> brown.path(text.word(word)).charAt(0)))
        .isEqualTo(partition(text, word -> halves[word]));
  }

  @Test
  void looksAWordUpAsWrittenAndThenFolded() {
    BrownClusters brown =
        new BrownClusters(
            List.of(
                new ClusteredWord("0", "May", 9),
                new ClusteredWord("10", "may", 5),
                new ClusteredWord("11", "Oak", 1)));
    assertThat(Stream.of("May", "may", "MAY", "oak", "elm").map(brown::path))
        .containsExactly("0", "10", "10", "11", "?");
  }

  @Test
  void cutsTheHierarchyAtItsCommonestNodes() {
    BrownClusters brown =
        new BrownClusters(
            List.of(
                new ClusteredWord("00", "a", 1),
                new ClusteredWord("01", "b", 1),
                new ClusteredWord("10", "c", 5),
                new ClusteredWord("11", "d", 5)));
    assertThat(brown.prefixes(3).values()).containsExactly("0", "0", "10", "11");
  }
}

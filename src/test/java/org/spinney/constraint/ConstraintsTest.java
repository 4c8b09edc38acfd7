package org.spinney.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

class ConstraintsTest {
  private static final List<String> LABELS = List.of("a", "b", "c", "d");

  private static boolean isFree(List<String> labels, BiPredicate<String, String> excludes) {
    return IntStream.range(0, labels.size())
        .allMatch(
            i -> IntStream.range(0, i).noneMatch(j -> excludes.test(labels.get(i), labels.get(j))));
  }

  private static double score(List<String> labels, List<List<ScoredLabel>> choices) {
    return IntStream.range(0, labels.size())
        .mapToDouble(i -> choices.get(i).get(LABELS.indexOf(labels.get(i))).score())
        .sum();
  }

  private static List<String> labelling(int number, int size) {
    return IntStream.range(0, size).mapToObj(i -> LABELS.get(number >> 2 * i & 3)).toList();
  }

  @Test
  void siblingsGetTheBestLabelsThatGoTogether() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int size = 1 + random.nextInt(5);
      Set<String> pairs = new HashSet<>();
      random.ints(4, 0, 9).forEach(pair -> pairs.add(LABELS.get(pair / 3) + LABELS.get(pair % 3)));
      BiPredicate<String, String> excludes =
          (x, y) -> pairs.contains(x + y) || pairs.contains(y + x);
      List<List<ScoredLabel>> choices =
          Stream.generate(
                  () ->
                      LABELS.stream()
                          .map(label -> new ScoredLabel(label, random.nextDouble()))
                          .toList())
              .limit(size)
              .toList();
      assertThat(Siblings.best(ranked(choices), excludes))
          .isEqualTo(
              IntStream.range(0, 1 << 2 * size)
                  .mapToObj(number -> labelling(number, size))
                  .filter(labels -> isFree(labels, excludes))
                  .max(Comparator.comparingDouble(labels -> score(labels, choices)))
                  .orElseThrow());
    }
  }

  @Test
  void aVeryLargeFamilyStillHasOneOfALabel() {
    List<ScoredLabel> choices = List.of(new ScoredLabel("a", 1), new ScoredLabel("b", 0));
    assertThat(
            Siblings.best(
                ranked(Collections.nCopies(300, choices)), (x, y) -> (x + y).equals("aa")))
        .containsOnlyOnce("a");
  }

  private static List<RankedLabels> ranked(List<List<ScoredLabel>> choices) {
    return choices.stream().map(own -> new RankedLabels(() -> own, label -> 0, null)).toList();
  }

  @Test
  void labelsAreRankedByScoreLessCost() {
    Random random = new Random(4);
    for (int trial = 0; trial < 500; trial++) {
      double[] costs = random.doubles(6).map(cost -> Math.max(0, cost - 0.4)).toArray();
      List<ScoredLabel> choices =
          IntStream.range(0, 6)
              .mapToObj(i -> new ScoredLabel("" + i, random.nextDouble()))
              .toList();
      List<String> expected =
          choices.stream()
              .sorted(
                  Comparator.comparingDouble(
                      choice -> costs[Integer.parseInt(choice.label())] - choice.score()))
              .map(ScoredLabel::label)
              .toList();
      RankedLabels ranked =
          new RankedLabels(
              () -> choices,
              label -> costs[Integer.parseInt(label)],
              trial % 2 == 0 ? null : expected.get(0));
      assertThat(IntStream.range(0, 6).mapToObj(ranked::label)).isEqualTo(expected);
      assertThat(ranked.has(6)).isFalse();
    }
  }

  private static Heads randomTree(int size, Random random) {
    List<Integer> order = IntStream.rangeClosed(1, size).boxed().collect(Collectors.toList());
    Collections.shuffle(order, random);
    int[] heads = new int[size];
    for (int i = 1; i < size; i++) {
      heads[order.get(i) - 1] = order.get(random.nextInt(i));
    }
    return Heads.of(heads);
  }

  private static boolean cross(Heads tree, int first, int second) {
    int left = Math.min(first, tree.head(first));
    int right = Math.max(first, tree.head(first));
    int otherLeft = Math.min(second, tree.head(second));
    int otherRight = Math.max(second, tree.head(second));
    return (left < otherLeft && otherLeft < right && right < otherRight)
        || (otherLeft < left && left < otherRight && otherRight < right);
  }

  @Test
  void mendedMarksAreLeavesThatCrossNothingAndGivenArcsStay() {
    Random random = new Random(2);
    for (int trial = 0; trial < 3000; trial++) {
      int size = 2 + random.nextInt(8);
      Heads tree = randomTree(size, random);
      BitSet marks = new BitSet();
      random.ints(3, 1, size + 1).filter(word -> tree.head(word) != 0).forEach(marks::set);
      BitSet given = new BitSet();
      random
          .ints(3, 1, size + 1)
          .filter(word -> !marks.get(word) && !marks.get(tree.head(word)))
          .forEach(given::set);
      Punctuation punctuation = new Punctuation(marks, given);
      Heads mended = punctuation.mend(tree, (head, mark) -> (head * 7 + mark) % 5);
      for (int word = 1; word <= size; word++) {
        int checked = word;
        assertThat(marks.get(mended.head(word))).isFalse();
        assertThat(marks.stream().filter(mark -> cross(mended, mark, checked))).isEmpty();
        if (given.get(word) || tree.head(word) == 0) {
          assertThat(mended.head(word)).isEqualTo(tree.head(word));
        }
      }
      assertThat(punctuation.isInPlace(tree)).isEqualTo(mended.equals(tree));
    }
  }

  /** Takes words as "form tag head label". */
  private static Parsed<DependencyTree> parsed(String... words) {
    List<String[]> cells = Stream.of(words).map(word -> word.split(" ")).toList();
    return new Parsed<>(
        new Sentence(
            cells.stream().map(word -> new Word(word[0], null, word[1], null, null)).toList()),
        new DependencyTree(
            Heads.of(cells.stream().mapToInt(word -> Integer.parseInt(word[2])).toArray()),
            cells.stream().map(word -> word[3]).toList()));
  }

  private static TreeConstraints learned(Parsed<DependencyTree> extra) {
    List<Parsed<DependencyTree>> treebank = new ArrayList<>(Collections.nCopies(20, extra));
    treebank.addAll(
        Collections.nCopies(
            200, parsed("x N 2 sb", "y V 0 top", "x N 2 adv", "x N 2 adv", ". Z 2 p")));
    return ConstraintLearner.learn(treebank);
  }

  @Test
  void whatIsRuledOutComesFromTheTreebankWhateverItsNames() {
    TreeConstraints strict = learned(parsed("y V 0 top"));
    assertThat(strict.uniqueLabels()).contains("sb").doesNotContain("adv");
    assertThat(strict.punctuationTags()).containsExactly("Z");
    assertThat(learned(parsed("x N 3 sb", "x N 3 sb", "y V 0 top")).uniqueLabels())
        .doesNotContain("sb");
    assertThat(learned(parsed("y V 2 adv", ", Z 0 top")).punctuationTags()).isEmpty();
  }

  @Test
  void aLabelThatBreaksARuleGivesWayUnlessItIsTheOnlyChoice() {
    TreeConstraints constraints = learned(parsed("x N 2 adv", "y V 0 top"));
    Parsed<DependencyTree> twice = parsed("x N 3 sb", "x N 3 sb", "y V 0 top");
    IntFunction<List<ScoredLabel>> choices =
        word ->
            List.of(
                new ScoredLabel("sb", word), new ScoredLabel("p", 0.5), new ScoredLabel("adv", 0));
    assertThat(constraints.relabel(twice.sentence(), twice.tree(), choices).labels())
        .containsExactly("adv", "sb", "top");
    assertThat(
            constraints.relabel(
                twice.sentence(), twice.tree(), word -> List.of(new ScoredLabel("sb", 0))))
        .isEqualTo(twice.tree());
  }
}

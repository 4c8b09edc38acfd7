package org.spinney.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.Fixtures;
import org.spinney.ensemble.EnsembleModel;
import org.spinney.learn.Scores;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** The contract that the parsers of both orders and the ensemble meet. */
class CascadeTest {

  private static final Sentence SENTENCE =
      Fixtures.clustered("I saw a man on the hill with a telescope yesterday .");

  static Stream<Cascade> models() {
    return Stream.of(
        Fixtures.english(ParserModel.KIND, "first-order").parser(),
        Fixtures.english(ParserModel.KIND, "second-order").parser(),
        EnsembleModel.UNTUNED.parser(
            Fixtures.english(ParserModel.KIND, "clustered"),
            Stream.of("brown.joint+hmm1", "brown.joint+hmm2")
                .map(name -> Fixtures.english(Member.KIND, name))
                .toList()));
  }

  private static void assertHasOneRootLabelledRoot(DependencyTree tree) {
    assertThat(tree.heads().rootCount()).isOne();
    assertThat(tree.arcs()).allMatch(arc -> arc.label().equals("root") == (arc.head() == 0));
  }

  @ParameterizedTest
  @MethodSource("models")
  void listsDistinctTreesBestFirst(Cascade model) {
    KBest<DependencyTree> trees =
        model
            .parse(SENTENCE, List.of(), new ParseOptions(20, 500, false, Bagging.GEOMETRIC, null))
            .trees();
    assertThat(trees.trees())
        .hasSize(20)
        .doesNotHaveDuplicates()
        .allSatisfy(CascadeTest::assertHasOneRootLabelledRoot);
    assertThat(Scores.scaled(trees.scores(), -1)).isSorted();
    assertThat(trees.best()).isEqualTo(model.parse(SENTENCE));
  }

  @ParameterizedTest
  @MethodSource("models")
  void keepsAnyGivenArcsHoweverUnlikely(Cascade model) {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<Integer> order =
          new ArrayList<>(IntStream.rangeClosed(1, SENTENCE.size()).boxed().toList());
      Collections.shuffle(order, random);
      List<Arc> given =
          IntStream.range(0, order.size())
              .filter(i -> random.nextInt(4) == 0)
              .mapToObj(
                  i ->
                      i == 0
                          ? new Arc(0, order.get(0), "root")
                          : new Arc(order.get(random.nextInt(i)), order.get(i), "given"))
              .toList();
      ParseOptions options =
          new ParseOptions(5, trial % 2 == 0 ? 500 : 5, true, Bagging.GEOMETRIC, null);
      for (DependencyTree tree : model.parse(SENTENCE, given, options).trees().trees()) {
        assertThat(tree.arcs()).containsAll(given);
        assertHasOneRootLabelledRoot(tree);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void parsesLongAndOddSentences(Cascade model) {
    for (String words :
        List.of(
            "!",
            "? ! ...",
            ", ".repeat(400),
            "oak ".repeat(500),
            "the fox saw an owl and ".repeat(300))) {
      Sentence sentence = Fixtures.clustered(words);
      Parse parse =
          model.parse(sentence, List.of(), new ParseOptions(3, 500, true, Bagging.GEOMETRIC, null));
      assertHasOneRootLabelledRoot(parse.trees().best());
      assertThat(Arrays.stream(parse.headProbabilities().get(0)))
          .hasSize(sentence.size())
          .allMatch(probability -> probability >= 0 && probability <= 1);
    }
    assertThat(model.parse(Sentence.of()).size()).isZero();
  }

  @ParameterizedTest
  @MethodSource("models")
  void theProjectiveOptionRulesOutCrossingArcs(Cascade model) {
    ParseOptions options = new ParseOptions(200, 500, false, Bagging.GEOMETRIC, true);
    assertThat(model.parse(SENTENCE, List.of(), options).trees().trees())
        .hasSize(200)
        .allMatch(tree -> tree.heads().isProjective());
  }

  @ParameterizedTest
  @CsvSource({"MAXIMUM,0.8", "AVERAGE,0.5", "GEOMETRIC,0.4", "HARMONIC,0.32"})
  void bagsCombineByHallsEquations(Bagging bagging, double wanted) {
    assertThat(Math.exp(bagging.combine(new double[] {Math.log(0.2), Math.log(0.8)})))
        .isCloseTo(wanted, within(1e-12));
  }
}

package org.spinney.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.constraint.ArcProbability;
import org.spinney.decode.Bagging;
import org.spinney.decode.LabelScores;
import org.spinney.decode.Labelling;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Pruning;
import org.spinney.decode.Tuning;
import org.spinney.graph.GivenArcs;
import org.spinney.learn.Scores;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.Members;
import org.spinney.store.Lineup;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** The contract that the parsers of both orders and the ensemble meet. */
class CascadeTest {

  private static final Sentence SENTENCE =
      Fixtures.clustered("I saw a man on the hill with a telescope yesterday .");

  private static final EnsembleModel ENSEMBLE =
      Fixtures.english(EnsembleModel.KIND, ModelKind.DEFAULT_VARIANT);

  static Stream<Cascade> models() throws IOException {
    return Stream.of(
        Fixtures.english(ParserModel.KIND, "first-order").parser(),
        Fixtures.english(ParserModel.KIND, "second-order").parser(),
        EnsembleModel.UNTUNED.parser(Members.load(Lineup.GRAPH_BASED, new Models("en", null))),
        EnsembleModel.UNTUNED.parser(Members.load(ENSEMBLE.lineup(), new Models("en", null))));
  }

  private static void assertHasOneRootLabelledRoot(DependencyTree tree) {
    assertThat(tree.heads().rootCount()).isOne();
    assertThat(tree.arcs()).allMatch(arc -> arc.label().equals("root") == (arc.head() == 0));
  }

  @ParameterizedTest
  @MethodSource("models")
  void listsDistinctTreesBestFirst(Cascade model) {
    KBest<DependencyTree> trees =
        model.parse(SENTENCE, List.of(), ParseOptions.DEFAULT.withK(20)).trees();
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
          new ParseOptions(
              5,
              trial % 2 == 0 ? 500 : 5,
              true,
              Bagging.GEOMETRIC,
              null,
              Labelling.values()[trial % 3]);
      for (DependencyTree tree : model.parse(SENTENCE, given, options).trees().trees()) {
        assertThat(tree.arcs()).containsAll(given);
        assertHasOneRootLabelledRoot(tree);
      }
    }
  }

  @Test
  void aGivenArcMakesTheArcsThatWouldCrossItLessLikely() {
    Cascade.Scored scored =
        Fixtures.english(ParserModel.KIND, "first-order").parser().score(SENTENCE);
    Function<List<Arc>, ArcProbability> given =
        arcs -> scored.search(new GivenArcs(arcs, Map.of()), ParseOptions.DEFAULT).local();
    double before = 0;
    double after = 0;
    for (int word = 1; word <= SENTENCE.size(); word++) {
      for (int head = word + 2; head <= SENTENCE.size(); head++) {
        Arc arc = new Arc(head, word, null);
        before += probabilityOfLeaving(arc, given.apply(List.of()));
        after += probabilityOfLeaving(arc, given.apply(List.of(arc)));
      }
    }
    assertThat(after).isLessThan(0.9 * before);
  }

  /** Sums over the words under an arc, and the heads to its left. */
  private static double probabilityOfLeaving(Arc arc, ArcProbability probability) {
    double sum = 0;
    for (int word = arc.dependent() + 1; word < arc.head(); word++) {
      for (int head = 1; head < arc.dependent(); head++) {
        sum += probability.of(head, word);
      }
    }
    return sum;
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
          model.parse(sentence, List.of(), ParseOptions.DEFAULT.withK(3).withConfidence());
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
    ParseOptions options = ParseOptions.DEFAULT.withK(200).withProjective(true);
    assertThat(model.parse(SENTENCE, List.of(), options).trees().trees())
        .hasSize(200)
        .allMatch(tree -> tree.heads().isProjective());
  }

  @ParameterizedTest
  @MethodSource("models")
  void aListThatPruningLeavesShortIsFilledBehindItsOwnTrees(Cascade model) {
    Sentence brief = Fixtures.clustered("The owls are here .");
    ParseOptions options = ParseOptions.DEFAULT.withProjective(true);
    KBest<Heads> own =
        KBest.first(40, model.score(brief).search(GivenArcs.NONE, options).likely().trees());

    KBest<DependencyTree> filled = model.parse(brief, List.of(), options.withK(40)).trees();

    assertThat(own.size()).isLessThan(40);
    assertThat(filled.map(DependencyTree::heads).trees())
        .hasSize(40)
        .doesNotHaveDuplicates()
        .startsWith(own.trees().toArray(Heads[]::new));
    assertThat(filled.scores()[own.size()])
        .isLessThanOrEqualTo(own.scores()[0] + Pruning.MODERATE.logThreshold());
  }

  @ParameterizedTest
  @CsvSource({"MAXIMUM,0.8", "AVERAGE,0.5", "GEOMETRIC,0.4", "HARMONIC,0.32"})
  void bagsCombineByHallsEquations(Bagging bagging, double wanted) {
    assertThat(Math.exp(bagging.combine(new double[] {Math.log(0.2), Math.log(0.8)})))
        .isCloseTo(wanted, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("models")
  void alternativesAreTheBestOfAllTreesWithOneLabelChanged(Cascade model) {
    ParseOptions options = ParseOptions.DEFAULT.withK(15);
    Cascade.Scored scored = model.score(SENTENCE);
    Map<DependencyTree, Double> all = new HashMap<>();
    for (Candidate<DependencyTree> plain :
        model.parse(SENTENCE, List.of(), options).trees().candidates()) {
      for (int word = 1; word <= SENTENCE.size(); word++) {
        for (String label : scored.labelChoices(plain.tree().heads()).apply(word).labels()) {
          List<String> labels = new ArrayList<>(plain.tree().labels());
          labels.set(word - 1, label);
          DependencyTree changed = new DependencyTree(plain.tree().heads(), labels);
          all.put(changed, plain.score() + LabelScores.of(scored, changed, GivenArcs.NONE).total());
        }
      }
    }

    KBest<DependencyTree> found =
        model.parse(SENTENCE, List.of(), options.with(Labelling.ALTERNATIVES)).trees();

    assertThat(found.scores())
        .containsExactly(
            all.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(15)
                .mapToDouble(score -> score)
                .toArray(),
            within(1e-9));
    assertThat(found.trees()).doesNotHaveDuplicates();
    assertThat(found.trees().stream().map(DependencyTree::heads).distinct()).hasSizeLessThan(15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-order", "second-order"})
  void aJudgeScoresItsOwnListAsItsParserDoes(String variant) {
    ParserModel model = Fixtures.english(ParserModel.KIND, variant);
    KBest<DependencyTree> list =
        model
            .parser()
            .parse(SENTENCE, List.of(), ParseOptions.DEFAULT.withK(8).with(Labelling.SCORED))
            .trees();

    List<double[]> scores = model.judge(SENTENCE, list.trees());

    assertThat(
            IntStream.range(0, 8).mapToDouble(i -> scores.get(0)[i] + scores.get(1)[i]).toArray())
        .containsExactly(list.scores(), within(1e-4));
  }

  @Test
  void eachArcThatAVoterHasAddsTheWeightOfAVote() throws IOException {
    Members models = Members.load(ENSEMBLE.lineup(), new Models("en", null));
    Member member = models.members().get(0);
    Tuning plain = new Tuning(true, 1);
    KBest<DependencyTree> voted =
        models
            .pruner()
            .rescoredBy(new Voted(member, models.voters(), 2), plain)
            .parse(SENTENCE, List.of(), ParseOptions.DEFAULT.withK(8))
            .trees();
    List<Heads> trees = voted.map(DependencyTree::heads).trees();

    double[] wanted = models.pruner().rescoredBy(member, plain).score(SENTENCE).scores(trees);
    for (Voter voter : models.voters()) {
      Heads own = voter.parse(new HashedSentence(SENTENCE, ClusterViews.NONE));
      Arrays.setAll(wanted, i -> wanted[i] + 2 * own.sharedWith(trees.get(i)));
    }

    assertThat(voted.scores()).containsExactly(wanted, within(1e-4));
  }

  @Test
  void anEnsembleScoresLabelsAsInTrainingUnlessItIsToldOtherwise() throws IOException {
    Cascade parser = ENSEMBLE.parser(Members.load(ENSEMBLE.lineup(), new Models("en", null)));
    ParseOptions open = ParseOptions.DEFAULT.withK(8);
    Function<ParseOptions, double[]> scores =
        options -> parser.parse(SENTENCE, List.of(), options).trees().scores();

    assertThat(scores.apply(open))
        .isEqualTo(scores.apply(open.with(Labelling.SCORED)))
        .isNotEqualTo(scores.apply(open.with(Labelling.AFTERWARDS)));
  }
}

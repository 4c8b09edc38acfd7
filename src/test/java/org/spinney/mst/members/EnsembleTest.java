package org.spinney.mst.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.Fixtures;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Tuning;
import org.spinney.learn.Mira;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.mst.FactorChart;
import org.spinney.mst.FactorModel;
import org.spinney.mst.Factors;
import org.spinney.mst.Member;
import org.spinney.mst.MemberDesign;
import org.spinney.mst.Order;
import org.spinney.mst.ParserModel;
import org.spinney.mst.features.ClusterViews;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

class EnsembleTest {
  private static final ParserModel PRUNER = Fixtures.english(ParserModel.KIND, "clustered");
  private static final List<Member> MEMBERS =
      Stream.of("brown.joint+hmm1", "brown.joint+hmm2")
          .map(name -> Fixtures.english(Member.KIND, name))
          .toList();
  private static final Sentence SENTENCE = Fixtures.clustered("We saw owls in woods with lamps .");

  /** Scores a tree under one member, which shares nothing with any other. */
  private static double scoreAlone(Member member, Heads tree) {
    FactorChart chart = PRUNER.chart(SENTENCE, member);
    return chart
        .factorsOf(tree)
        .intStream()
        .mapToDouble(member.scorer(chart.factors())::applyAsDouble)
        .sum();
  }

  private static KBest<DependencyTree> parse(FactorModel model, int k) {
    return PRUNER
        .rescoredBy(model, new Tuning(true, 1))
        .parse(SENTENCE, List.of(), ParseOptions.DEFAULT.withK(k))
        .trees();
  }

  /** The second pair has a member with the templates of format version 1. */
  static Stream<List<Member>> pairs() {
    Member second = MEMBERS.get(1);
    return Stream.of(
        MEMBERS,
        List.of(
            MEMBERS.get(0),
            new Member(second.weights(), second.order(), second.views(), MemberDesign.FULL)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aTreeScoresTheMeanOfItsMembersWhetherOrNotTheirTablesAreSummed(List<Member> members) {
    MemberWeights ones = new MemberWeights(Categories.ARC_XPOS, new Mira(8, 1).result().quantize());
    for (MemberWeights weights : List.of(MemberWeights.UNIFORM, ones)) {
      KBest<DependencyTree> trees = parse(new Ensemble(members, weights), 5);
      assertThat(trees.trees()).hasSize(5).doesNotHaveDuplicates();
      for (Candidate<DependencyTree> candidate : trees.candidates()) {
        double mean =
            members.stream()
                .mapToDouble(member -> scoreAlone(member, candidate.tree().heads()))
                .average()
                .orElseThrow();
        assertThat(candidate.score()).isCloseTo(mean, within(1e-3));
      }
    }
  }

  @Test
  void theBestTreeBeatsEveryMembersOwnUnderTheSum() {
    double best = parse(new Ensemble(MEMBERS, MemberWeights.UNIFORM), 1).scores()[0];
    for (Member proposer : MEMBERS) {
      for (DependencyTree tree : parse(proposer, 5).trees()) {
        assertThat(
                MEMBERS.stream()
                    .mapToDouble(member -> scoreAlone(member, tree.heads()))
                    .average()
                    .orElseThrow())
            .isLessThan(best + 1e-3);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PARTIAL", "INDICATOR"})
  void algorithmFiveChangesTheWeightsOfTheChosenCategoryAlone(Weighting.Method method) {
    // An outsider that has learned nothing disagrees with the others, and the right tree is its
    // choice.
    Member outsider =
        new Member(
            new Mira(8, 1).result().quantize(),
            Order.GRANDPARENTS,
            ClusterViews.NONE,
            MemberDesign.LEAN);
    List<Member> members = List.of(MEMBERS.get(0), MEMBERS.get(1), outsider);
    List<Parsed<DependencyTree>> dev = List.of(new Parsed<>(SENTENCE, parse(outsider, 1).best()));
    MemberWeights weights =
        new Weighting(method, Categories.DEPENDENT_UPOS, Set.of("NOUN"))
            .train(PRUNER, members, dev, new Training(1, Progress.SILENT));
    Ensemble ensemble = new Ensemble(members, weights);
    Factors factors = PRUNER.chart(SENTENCE, ensemble).factors();
    Set<String> changed = new HashSet<>();
    for (int factor = 1; factor < factors.count(); factor++) {
      if (weights.of(ensemble.name(0), weights.categories().of(factors, factor)) < 1) {
        changed.add(factors.dependent(factor).upos());
      }
    }
    assertThat(changed).containsExactly("NOUN");
  }

  @Test
  void membersOfTwoOrdersAreRefused() {
    Member arcs =
        new Member(MEMBERS.get(0).weights(), Order.ARCS, ClusterViews.NONE, MemberDesign.LEAN);
    assertThatThrownBy(() -> new Ensemble(List.of(arcs, MEMBERS.get(0)), MemberWeights.UNIFORM))
        .hasMessageContaining("same order");
  }
}

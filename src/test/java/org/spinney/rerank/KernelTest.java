package org.spinney.rerank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.uima.jcas.cas.TOP;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;
import org.spinney.RandomTrees;
import org.spinney.assembly.trees.Constituents;
import org.spinney.assembly.trees.Dependencies;
import org.spinney.decode.ParseOptions;
import org.spinney.learn.Alternatives;
import org.spinney.learn.Scores;
import org.spinney.learn.SharedParts;
import org.spinney.learn.SparseVector;
import org.spinney.mst.ParserModel;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.HeadRules;
import org.spinney.pcfg.TreeScore;
import org.spinney.store.ModelKind;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

class KernelTest {
  private static final double STEP = 1e-5;

  /** The value v of each kernel, straight from the paper, for a model with one weight a feature. */
  private static double value(
      Representation kernel, int candidate, double[] scores, double[][] losses) {
    double[] p = Scores.softmax(scores);
    double risk =
        IntStream.range(0, p.length)
            .mapToDouble(other -> p[other] * losses[candidate][other])
            .sum();
    return switch (kernel) {
      case TOP -> Math.log(p[candidate] / (1 - p[candidate]));
      case LOSS -> Math.log(risk);
      default -> Math.log((1 - risk) / risk);
    };
  }

  @Property(tries = 100, seed = "11")
  void aKernelsVectorIsItsValueAndThatValuesGradient(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int size) {
    Random random = new Random(seed);
    double[][] counts =
        Stream.generate(() -> random.doubles(4, 0, 2).toArray())
            .limit(size)
            .toArray(double[][]::new);
    double[][] losses =
        Stream.generate(() -> random.doubles(size, 0.1, 0.9).toArray())
            .limit(size)
            .toArray(double[][]::new);
    double[] scores = random.doubles(size, -2, 2).toArray();
    DataKernel.Weighting loss = (candidate, other) -> losses[candidate][other];
    Map.of(
            Representation.TOP,
            DataKernel.top(scores),
            Representation.LOSS,
            DataKernel.loss(scores, loss),
            Representation.LOSS_LOGIT,
            DataKernel.lossLogit(scores, loss))
        .forEach(
            (name, kernel) -> {
              for (int candidate = 0; candidate < size; candidate++) {
                SparseVector vector =
                    vector(
                        new Vectors(
                            kernel.values(),
                            parts(counts).alternatives(new double[size]),
                            kernel.mixture(),
                            new double[size]),
                        candidate);
                assertThat(kernel.values()[candidate])
                    .isCloseTo(value(name, candidate, scores, losses), within(1e-8));
                for (int weight = 0; weight < 4; weight++) {
                  double slope =
                      (value(name, candidate, moved(scores, counts, weight, STEP), losses)
                              - value(
                                  name, candidate, moved(scores, counts, weight, -STEP), losses))
                          / (2 * STEP);
                  assertThat((double) vector.get(weight)).isCloseTo(slope, within(1e-4));
                }
              }
            });
  }

  private static double[] moved(double[] scores, double[][] counts, int weight, double step) {
    return IntStream.range(0, scores.length)
        .mapToDouble(i -> scores[i] + step * counts[i][weight])
        .toArray();
  }

  private static SharedParts parts(double[][] counts) {
    SharedParts parts = new SharedParts();
    for (int tree = 0; tree < counts.length; tree++) {
      parts.startTree();
      for (int feature = 0; feature < counts[tree].length; feature++) {
        parts.use(SharedParts.key(tree, feature));
        parts.features().add(feature);
        parts.features().endPart(counts[tree][feature]);
      }
    }
    return parts;
  }

  private static SparseVector vector(Alternatives alternatives, int index) {
    double[] amounts = new double[alternatives.losses().length];
    amounts[index] = 1;
    SparseVector vector = new SparseVector();
    alternatives.addFeatures(amounts, vector);
    return vector;
  }

  @Property(tries = 300, seed = "12")
  void fragmentsGiveTheRecursiveTreeKernel(@ForAll long seed) {
    Random random = new Random(seed);
    List<ConstituentTree> trees = List.of(RandomTrees.of(5, random), RandomTrees.of(5, random));
    SharedParts parts = new SharedParts();
    trees.forEach(tree -> TreeFragments.describe(tree, parts));
    Alternatives both = parts.alternatives(new double[2]);
    for (int other = 0; other < 2; other++) {
      List<ConstituentTree> others = nodes(trees.get(other)).toList();
      double wanted =
          nodes(trees.get(0))
              .flatMap(a -> others.stream().map(b -> shared(a, b)))
              .flatMapToDouble(Arrays::stream)
              .sum();
      assertThat(vector(both, 0).dot(vector(both, other))).isCloseTo(wanted, within(1e-4));
    }
  }

  private static Stream<ConstituentTree> nodes(ConstituentTree tree) {
    return Stream.concat(Stream.of(tree), tree.children().stream().flatMap(KernelTest::nodes));
  }

  /**
   * Collins and Duffy's C(a, b) = λ ∏ (1 + C(children)), as a polynomial in the number of rules.
   */
  private static double[] shared(ConstituentTree a, ConstituentTree b) {
    double[] bySize = new double[TreeFragments.MAX_RULES + 1];
    Function<ConstituentTree, List<String>> rule =
        node ->
            Stream.concat(Stream.of(node), node.children().stream())
                .map(ConstituentTree::label)
                .toList();
    bySize[1] = !a.isLeaf() && rule.apply(a).equals(rule.apply(b)) ? TreeFragments.DECAY : 0;
    for (int i = 0; bySize[1] > 0 && i < a.children().size(); i++) {
      double[] child = shared(a.children().get(i), b.children().get(i));
      for (int size = bySize.length - 1; size > 1; size--) {
        for (int below = 1; below < size; below++) {
          bySize[size] += bySize[size - below] * child[below];
        }
      }
    }
    return bySize;
  }

  @Test
  void sharingPartsChangesNoDependencyTreesVector() {
    Sentence sentence =
        Fixtures.tagged("I saw a man , who waved , on the hill with a telescope and a dog .");
    ParserModel parser = Fixtures.english(ParserModel.KIND, "first-order");
    assertSharingIsExact(
        new Dependencies(parser.gradient()),
        sentence,
        parser
            .parser()
            .parse(sentence, List.of(), ParseOptions.DEFAULT.withK(60).withProjective(false))
            .trees());
  }

  @Test
  void sharingPartsChangesNoConstituentTreesVector() {
    Sentence sentence =
        Fixtures.tagged("I saw a man , who waved , on the hill with a telescope and a dog .");
    ConstituentModel parser = Fixtures.english(ConstituentModel.KIND, ModelKind.DEFAULT_VARIANT);
    assertSharingIsExact(
        new Constituents(HeadRules.collins(), parser.gradient()),
        sentence,
        parser.parse(sentence, 60, 100, TreeScore.MAX_RULE).trees());
  }

  private static <T> void assertSharingIsExact(TreeKind<T> kind, Sentence sentence, KBest<T> list) {
    for (Representation representation :
        List.of(Representation.FEATURES, Representation.TREE_KERNEL, Representation.FISHER)) {
      Vectors together =
          representation.vectors(
              kind, sentence, list, new double[list.size()], new double[list.size()]);
      for (int i = 0; i < list.size(); i++) {
        SparseVector shared = vector(together.features(), i);
        SparseVector alone =
            vector(
                representation
                    .vectors(
                        kind,
                        sentence,
                        new KBest<>(List.of(list.candidates().get(i))),
                        new double[1],
                        new double[1])
                    .features(),
                0);
        assertThat(alone.size()).isPositive();
        assertThat(shared.dot(shared) - 2 * shared.dot(alone) + alone.dot(alone))
            .isCloseTo(0, within(1e-4));
      }
    }
  }
}

package org.spinney.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;
import org.spinney.learn.Features;
import org.spinney.learn.Scores;
import org.spinney.learn.SharedParts;
import org.spinney.learn.SparseVector;
import org.spinney.mst.features.ArcFeatures;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.CoarseHeads;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.Templates;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Sentence;

class ArcGradientTest {
  private static final double STEP = 1e-4;

  /**
   * Moving one weight must change the difference of two trees' log probabilities as the gradient
   * says.
   */
  @Test
  void theFisherVectorEqualsFiniteDifferences() {
    Sentence sentence = Fixtures.tagged("Owls hunt mice at night");
    ArcGradient gradient = Fixtures.english(ParserModel.KIND, "first-order").gradient();
    List<Heads> trees = List.of(Heads.of(2, 0, 2, 5, 2), Heads.of(2, 0, 2, 3, 3));
    SharedParts parts = new SharedParts();
    gradient.describe(
        sentence,
        trees.stream()
            .map(tree -> new DependencyTree(tree, Collections.nCopies(5, "dep")))
            .toList(),
        parts);
    SparseVector difference = new SparseVector();
    parts.alternatives(new double[2]).addFeatures(new double[] {1, -1}, difference);
    assertThat(difference.size()).isGreaterThan(100);
    HashedSentence hashed = new HashedSentence(sentence, ClusterViews.NONE);
    CoarseHeads coarseHeads =
        new CoarseHeads(hashed, new HeadPruner(hashed, gradient.coarse())::bestHead);
    for (int entry = 0; entry < difference.size(); entry += 7) {
      int feature = difference.feature(entry);
      DoubleUnaryOperator logRatio =
          step ->
              logProbability(hashed, coarseHeads, gradient.templates(), trees.get(0), feature, step)
                  - logProbability(
                      hashed, coarseHeads, gradient.templates(), trees.get(1), feature, step);
      assertThat((logRatio.applyAsDouble(STEP) - logRatio.applyAsDouble(-STEP)) / (2 * STEP))
          .isCloseTo(difference.value(entry), within(1e-6));
    }
  }

  /** The parent-prediction model with arbitrary weights, of which one is moved by a step. */
  private static double logProbability(
      HashedSentence hashed,
      CoarseHeads coarseHeads,
      Templates templates,
      Heads tree,
      int moved,
      double step) {
    double total = 0;
    for (int word = 1; word <= tree.size(); word++) {
      double[] scores = new double[tree.size() + 1];
      for (int head = 0; head < scores.length; head++) {
        Features features = new Features();
        new ArcFeatures(hashed, coarseHeads, templates, features)
            .describeHeads(IntList.of(head), word);
        SparseVector arc = new SparseVector();
        features.addTo(arc, new double[] {1});
        scores[head] =
            head == word
                ? Double.NEGATIVE_INFINITY
                : step * arc.get(moved)
                    + IntStream.range(0, arc.size())
                        .mapToDouble(i -> arc.value(i) * (arc.feature(i) % 10) / 100)
                        .sum();
      }
      total += Scores.logSoftmax(scores)[tree.head(word)];
    }
    return total;
  }
}

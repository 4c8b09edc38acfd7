package org.spinney.mbr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spinney.learn.Alternatives;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.Progress;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.learn.SparseVector;
import org.spinney.learn.Training;
import org.spinney.learn.Weights;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;

/**
 * Estimates the probability that a head is right, from its share of the list and from the parser's
 * marginals. The share alone cannot tell the many arcs apart that every tree of a short list has.
 * The marginals can, since they sum over the trees beyond the list too.
 *
 * <p>It is a logistic regression on the log odds of both, on those of the arcs around it, and on
 * the kind of arc. Predicted tags have further weights of their own.
 */
public record HeadTrust(QuantizedWeights weights) implements Storable {
  private static final int BITS = 12;
  private static final int PASSES = 12;
  private static final double RATE = 0.2;

  /**
   * Log odds beyond this say no more, and dividing by a third of it keeps the weights alike in
   * size.
   */
  private static final double MAX_LOG_ODDS = 12;

  /**
   * What is known of one tree's heads.
   *
   * @param shares each head's share of the list
   * @param marginals each head's probability under the parser, which is 1 if it was given
   */
  record Signs(DependencyTree tree, double[] shares, double[] marginals, boolean predictedTags) {
    /** Takes each marginal from the first tree of the parser's list that has the same head. */
    static Signs of(
        DependencyTree tree,
        double[] shares,
        List<?> list,
        List<double[]> marginals,
        boolean predictedTags) {
      double[] own = new double[tree.size()];
      for (int i = list.size() - 1; i >= 0; i--) {
        for (int word = 1; word <= tree.size(); word++) {
          if (list.get(i) instanceof DependencyTree other
              && other.head(word) == tree.head(word)
              && marginals.get(i).length > 0) {
            own[word - 1] = marginals.get(i)[word - 1];
          }
        }
      }
      return new Signs(tree, shares, own, predictedTags);
    }

    private double odds(int word) {
      return word < 1 || word > tree.size() ? logOdds(1) : logOdds(marginals[word - 1]);
    }

    /** Each feature is a part, whose value it has. */
    private Features features(int word) {
      int head = tree.head(word);
      int relation = Hash.of(DependencyTree.relation(tree.label(word)));
      double[] values = {
        1,
        logOdds(shares[word - 1]),
        odds(word),
        odds(head),
        Math.min(odds(word - 1), odds(word + 1)),
        head == 0 ? 0 : Math.log(Math.abs(head - word)) / 2,
        Math.log(tree.size()) / 2
      };
      Features features = new Features(values.length + 2);
      for (int i = 0; i < values.length; i++) {
        features.add(i);
        features.add(Hash.of(3, i, predictedTags ? 1 : 0));
        features.endPart(values[i]);
      }
      features.add(Hash.of(4, band(logOdds(shares[word - 1]))));
      features.add(Hash.of(5, band(odds(word))));
      features.add(Hash.of(6, band(odds(word)), predictedTags ? 1 : 0));
      features.add(Hash.of(1, relation));
      features.add(
          Hash.of(
              2, relation, Hash.of(head == 0 ? "" : DependencyTree.relation(tree.label(head)))));
      features.endPart();
      return features;
    }
  }

  /**
   * The choice between a right head, which has all the features, and a wrong one, which has none.
   */
  private record Lesson(Features features, boolean right) implements Alternatives {
    @Override
    public double[] losses() {
      return new double[] {right ? 0 : 1, right ? 1 : 0};
    }

    @Override
    public double[] scores(Weights weights) {
      return new double[] {Arrays.stream(features.scores(weights)).sum(), 0};
    }

    @Override
    public void addFeatures(double[] amounts, SparseVector sum) {
      double[] each = new double[features.parts()];
      Arrays.fill(each, amounts[0]);
      features.addTo(sum, each);
    }
  }

  /**
   * The weights of bands let the curve bend, where a slope alone would be too sure in the middle
   * and not sure enough at the top.
   */
  private static int band(double logOdds) {
    return (int) Math.floor(4 * logOdds);
  }

  private static double logOdds(double probability) {
    return Math.max(
            -MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, Math.log(probability / (1 - probability))))
        / (MAX_LOG_ODDS / 3);
  }

  /** Fits the weights to the trees that were chosen for some dev sentences. */
  static HeadTrust fit(List<Signs> chosen, List<DependencyTree> gold) {
    List<Lesson> lessons = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      for (int word = 1; word <= gold.get(i).size(); word++) {
        lessons.add(
            new Lesson(
                chosen.get(i).features(word),
                chosen.get(i).tree().head(word) == gold.get(i).head(word)));
      }
    }
    Learner learner = new MaxEnt(BITS, RATE, 0);
    new Training(Training.DEFAULT_SEED, Progress.SILENT)
        .run("confidence", PASSES, lessons, (lesson, pass) -> learner.learn(lesson), () -> "");
    return new HeadTrust(learner.result().quantize());
  }

  double[] probabilities(Signs signs) {
    double[] probabilities = new double[signs.tree().size()];
    Arrays.setAll(
        probabilities,
        i ->
            signs.marginals()[i] == 1
                ? 1
                : Scores.sigmoid(Arrays.stream(signs.features(i + 1).scores(weights)).sum()));
    return probabilities;
  }

  @Override
  public void write(ModelOutput out) {
    weights.write(out);
  }
}

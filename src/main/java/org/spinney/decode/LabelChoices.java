package org.spinney.decode;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Scores;

/** The labels that one arc may have. They are scored when first needed, by one thread alone. */
public final class LabelChoices {
  private final List<String> labels;
  private final Supplier<double[]> scorer;
  private final @Nullable String sure;
  private double @Nullable [] scores;
  private double @Nullable [] probabilities;
  private int best;
  private double normaliser = Double.NaN;

  /**
   * Takes the sorted labels, and what gives the score of each.
   *
   * @param sure the label that the arc has whatever the scores say, if there is one
   */
  public LabelChoices(List<String> labels, Supplier<double[]> scorer, @Nullable String sure) {
    this.labels = labels;
    this.scorer = scorer;
    this.sure = sure;
  }

  public List<String> labels() {
    return labels;
  }

  /** Returns the sure label, or else the first of highest score. */
  public String best() {
    return sure != null ? sure : labels.get(bestIndex());
  }

  /** A label that the arc may not have counts as the worst that it may. */
  double logProbability(String label) {
    if (label.equals(sure)) {
      return 0;
    }
    int index =
        label.equals(labels.get(bestIndex())) ? best : Collections.binarySearch(labels, label);
    double score = index < 0 ? Arrays.stream(scores()).min().orElseThrow() : scores()[index];
    if (Double.isNaN(normaliser)) {
      normaliser = Scores.logSumExp(scaled());
    }
    return Tuning.DEFAULT_SCALE * score - normaliser;
  }

  /**
   * Returns the probability of each label by the scores alone, in an array that must not change.
   */
  public double[] probabilities() {
    if (probabilities == null) {
      probabilities = Scores.softmax(scaled());
    }
    return probabilities;
  }

  private double[] scaled() {
    return Scores.scaled(scores(), Tuning.DEFAULT_SCALE);
  }

  private int bestIndex() {
    scores();
    return best;
  }

  private double[] scores() {
    if (scores == null) {
      scores = scorer.get();
      best = Scores.argMax(scores);
    }
    return scores;
  }
}

package org.spinney.learn;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Alternatives that are each a set of parts. A part that several have is scored once. */
public final class Combinations implements Alternatives {
  private final Features parts;
  private final List<IntList> members;
  private final double[] losses;

  /** Takes the parts of each alternative, and its loss. */
  public Combinations(Features parts, List<IntList> members, double[] losses) {
    this.parts = parts;
    this.members = members;
    this.losses = losses;
  }

  @Override
  public double[] losses() {
    return losses;
  }

  @Override
  public double[] scores(Weights weights) {
    double[] partScores = parts.scores(weights);
    double[] scores = new double[members.size()];
    for (int alternative = 0; alternative < scores.length; alternative++) {
      IntList own = members.get(alternative);
      for (int i = 0; i < own.size(); i++) {
        scores[alternative] += partScores[own.getInt(i)];
      }
    }
    return scores;
  }

  @Override
  public void addFeatures(double[] amounts, SparseVector sum) {
    double[] byPart = new double[parts.parts()];
    for (int alternative = 0; alternative < amounts.length; alternative++) {
      IntList own = members.get(alternative);
      for (int i = 0; amounts[alternative] != 0 && i < own.size(); i++) {
        byPart[own.getInt(i)] += amounts[alternative];
      }
    }
    parts.addTo(sum, byPart);
  }
}

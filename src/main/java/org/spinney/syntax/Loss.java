package org.spinney.syntax;

import java.util.List;

/** How bad it is to choose one tree when another is right: from 0, for the same tree, up to 1. */
@FunctionalInterface
public interface Loss<T> {

  double between(T right, T chosen);

  /** Returns the expected loss, or risk, of each tree if one of them is right with these odds. */
  default double[] risks(List<T> trees, double[] probabilities) {
    double[] risks = new double[trees.size()];
    for (int right = 0; right < risks.length; right++) {
      for (int chosen = 0; probabilities[right] > 0 && chosen < risks.length; chosen++) {
        risks[chosen] += probabilities[right] * between(trees.get(right), trees.get(chosen));
      }
    }
    return risks;
  }
}

package org.spinney.learn;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * k-best MIRA (McDonald, Crammer and Pereira 2005; Razavi 2012, algorithm 4): the least change of
 * the weights that puts the right alternative ahead of each of the k worst offenders by its loss.
 */
public final class Mira extends Learner {
  private static final int MAX_SWEEPS = 200;
  private static final double TOLERANCE = 1e-6;

  private final List<SparseVector> differences;

  /** Creates a learner with {@code 2^bits} weights and {@code k} constraints an example. */
  public Mira(int bits, int k) {
    super(bits);
    differences = Stream.generate(SparseVector::new).limit(k).toList();
  }

  @Override
  void update(SearchSpace example) {
    update(example.shortlist(current(), differences.size()));
  }

  @Override
  void update(Alternatives example) {
    double[] scores = example.scores(current());
    double[] losses = example.losses();
    int right = bestOfLeastLoss(scores, losses);
    IntToDoubleFunction violation = i -> losses[i] - losses[right] - (scores[right] - scores[i]);
    int[] rivals =
        IntStream.range(0, scores.length)
            .filter(i -> losses[i] > losses[right])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -violation.applyAsDouble(i)))
            .limit(differences.size())
            .mapToInt(i -> i)
            .toArray();
    if (rivals.length == 0 || violation.applyAsDouble(rivals[0]) <= 0) {
      return;
    }
    double[][] gram = new double[rivals.length][rivals.length];
    for (int i = 0; i < rivals.length; i++) {
      difference(example, right, rivals[i], differences.get(i));
      for (int j = 0; j <= i; j++) {
        gram[i][j] = differences.get(i).dot(differences.get(j));
        gram[j][i] = gram[i][j];
      }
    }
    double[] multipliers = hildreth(gram, Arrays.stream(rivals).mapToDouble(violation).toArray());
    for (int i = 0; i < rivals.length; i++) {
      move(differences.get(i), multipliers[i]);
    }
  }

  /**
   * Solves the dual by Hildreth's method: it satisfies one constraint at a time, until all hold.
   */
  private static double[] hildreth(double[][] gram, double[] violations) {
    double[] multipliers = new double[violations.length];
    double largestChange = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MAX_SWEEPS && largestChange > TOLERANCE; sweep++) {
      largestChange = 0;
      for (int i = 0; i < violations.length; i++) {
        double change = gram[i][i] == 0 ? 0 : Math.max(-multipliers[i], violations[i] / gram[i][i]);
        multipliers[i] += change;
        for (int j = 0; j < violations.length; j++) {
          violations[j] -= change * gram[i][j];
        }
        largestChange = Math.max(largestChange, Math.abs(change) * gram[i][i]);
      }
    }
    return multipliers;
  }
}

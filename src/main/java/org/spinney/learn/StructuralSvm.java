package org.spinney.learn;

import java.util.Arrays;

/**
 * A structural SVM with slack rescaling and a linear penalty (Tsochantaridis et al. 2004): the
 * right alternative must lead each other by 1, less the example's slack divided by that other's
 * loss.
 *
 * <p>It is solved in the dual, one example at a time. An example has a budget to spread over its
 * alternatives, where what the right one holds is unspent. Each step moves the best amount from the
 * alternative that needs it least to the one that needs it most.
 */
public final class StructuralSvm extends Learner {
  private static final int STEPS_PER_VISIT = 3;
  private static final double TOLERANCE = 1e-6;

  private final double budget;
  private final SparseVector direction = new SparseVector();

  /**
   * Creates a learner with {@code 2^bits} weights, to which a unit of slack costs {@code budget}.
   */
  public StructuralSvm(int bits, double budget) {
    super(bits);
    this.budget = budget;
  }

  @Override
  void update(Alternatives example) {
    double[] losses = example.losses();
    // The right alternative must be the same at every visit, so scores do not break ties.
    int right = bestOfLeastLoss(new double[losses.length], losses);
    double[] shares = example.memory();
    if (Arrays.stream(shares).sum() == 0) {
      shares[right] = budget;
    }
    int steps = 0;
    while (steps < STEPS_PER_VISIT && step(example, right, shares)) {
      steps++;
    }
  }

  private boolean step(Alternatives example, int right, double[] shares) {
    double[] scores = example.scores(current());
    double[] losses = example.losses();
    double[] slacks = new double[scores.length];
    Arrays.setAll(slacks, i -> (losses[i] - losses[right]) * (1 - scores[right] + scores[i]));
    int to = Scores.argMax(slacks);
    int from = to;
    for (int i = 0; i < slacks.length; i++) {
      from = shares[i] > 0 && slacks[i] < slacks[from] ? i : from;
    }
    if (slacks[to] - slacks[from] < TOLERANCE) {
      return false;
    }
    double[] amounts = new double[scores.length];
    amounts[to] -= losses[to] - losses[right];
    amounts[from] += losses[from] - losses[right];
    amounts[right] += losses[to] - losses[from];
    direction.clear();
    example.addFeatures(amounts, direction);
    double moved = Math.min(shares[from], (slacks[to] - slacks[from]) / direction.dot(direction));
    shares[from] -= moved;
    shares[to] += moved;
    move(direction, moved);
    return true;
  }
}

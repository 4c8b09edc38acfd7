package org.spinney.learn;

/**
 * The averaged perceptron (Collins 2002): where the best-scoring alternative is wrong, the weights
 * move from it towards the right one.
 */
public sealed class Perceptron extends Learner permits VotedPerceptron {
  private final SparseVector difference = new SparseVector();

  /** Creates a learner with {@code 2^bits} weights. */
  public Perceptron(int bits) {
    super(bits);
  }

  @Override
  void update(Alternatives example) {
    double[] scores = example.scores(current());
    double[] losses = example.losses();
    int right = bestOfLeastLoss(scores, losses);
    int chosen = right;
    for (int i = 0; i < scores.length; i++) {
      chosen = losses[i] > losses[right] && scores[i] >= scores[chosen] ? i : chosen;
    }
    if (chosen != right) {
      move(difference(example, right, chosen, difference), 1);
    }
  }
}

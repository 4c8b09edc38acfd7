package org.spinney.learn;

/**
 * The averaged perceptron (Collins 2002): where the best-scoring alternative is wrong, the weights
 * move from it towards the right one.
 */
public sealed class Perceptron extends Learner permits VotedPerceptron {
  private final SparseVector difference = new SparseVector();

  private final double margin;

  /** Creates a learner with {@code 2^bits} weights. */
  public Perceptron(int bits) {
    this(bits, 0);
  }

  /**
   * Creates a learner that wants the right alternative ahead by so much for each unit of loss
   * (Krauth and Mezard 1987).
   */
  public Perceptron(int bits, double margin) {
    super(bits);
    this.margin = margin;
  }

  @Override
  void update(Alternatives example) {
    double[] scores = example.scores(current());
    double[] losses = example.losses();
    int right = bestOfLeastLoss(scores, losses);
    int chosen = right;
    for (int i = 0; i < scores.length; i++) {
      scores[i] += margin * (losses[i] - losses[right]);
      chosen = losses[i] > losses[right] && scores[i] >= scores[chosen] ? i : chosen;
    }
    if (chosen != right) {
      move(difference(example, right, chosen, difference), 1);
    }
  }
}

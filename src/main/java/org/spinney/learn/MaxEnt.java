package org.spinney.learn;

import org.jspecify.annotations.Nullable;

/**
 * Conditional maximum entropy (Hall 2007, section 4): maximises the probability of the alternatives
 * of least loss, by AdaGrad. Averaging and a fixed number of passes regularise it.
 */
public final class MaxEnt extends Learner {
  /** Damps the first steps of a weight, which would otherwise be as long for any gradient. */
  private static final float DAMPING = 0.1f;

  /**
   * A part whose probability is this near to the truth is not worth the time, or room in the table.
   */
  private static final double NEGLIGIBLE = 2e-3;

  /** These two are tuned on dev data of a new domain and of the old one. */
  private static final float SEEN_GRADIENTS = 5;

  private static final double ADAPTING_RATE = 0.5;

  private final float rate;
  private final double margin;
  private final float[] squaredGradients;
  private final SparseVector gradient = new SparseVector(NEGLIGIBLE);

  /**
   * Creates a learner with {@code 2^bits} weights.
   *
   * @param rate AdaGrad's step size
   * @param margin how much each unit of loss is added to a score in training (softmax-margin)
   */
  public MaxEnt(int bits, double rate, double margin) {
    super(bits);
    this.rate = (float) rate;
    this.margin = margin;
    this.squaredGradients = new float[1 << bits];
  }

  /**
   * Returns a learner that goes on from a trained table if there is one, and else starts with
   * {@code 2^bits} zeros.
   *
   * <p>AdaGrad's sums are not stored with a model. So each weight that is in use starts as if it
   * had seen some gradients, and it moves less than the weight of a new feature does. That keeps
   * most of what the model knew.
   */
  public static MaxEnt from(@Nullable QuantizedWeights base, int bits, double rate, double margin) {
    if (base == null) {
      return new MaxEnt(bits, rate, margin);
    }
    MaxEnt learner = new MaxEnt(base.bits(), rate * ADAPTING_RATE, margin);
    learner.startFrom(base);
    for (int slot = 0; slot < learner.squaredGradients.length; slot++) {
      learner.squaredGradients[slot] = base.get(slot) == 0 ? 0 : SEEN_GRADIENTS;
    }
    return learner;
  }

  @Override
  void update(Alternatives example) {
    double[] scores = example.scores(current());
    double[] losses = example.losses();
    double least = losses[bestOfLeastLoss(scores, losses)];
    double[] rightOnes = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      rightOnes[i] = losses[i] == least ? scores[i] : Double.NEGATIVE_INFINITY;
      scores[i] += margin * losses[i];
    }
    double[] amounts = Scores.softmax(rightOnes);
    double[] expected = Scores.softmax(scores);
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] -= expected[i];
    }
    example.addFeatures(amounts, gradient);
    ascend();
  }

  @Override
  void update(SearchSpace example) {
    example.addGradient(current(), margin, gradient);
    ascend();
  }

  private void ascend() {
    for (int entry = 0; entry < gradient.size(); entry++) {
      int slot = slot(gradient.feature(entry));
      float slope = gradient.value(entry);
      squaredGradients[slot] += slope * slope;
      move(slot, rate * slope / (float) Math.sqrt(DAMPING + squaredGradients[slot]));
    }
    gradient.clear();
  }
}

package org.spinney.learn;

import java.util.List;

/** An online learner of a linear model. It is not thread-safe. */
public abstract class Learner {
  private final float[] current;

  /** Each update times the examples before it, from which the average follows (Daumé 2006). */
  private final float[] lag;

  private final FloatWeights view;
  private long examples;

  /** Starts with a table of {@code 2^bits} zeros. */
  Learner(int bits) {
    current = new float[1 << bits];
    lag = new float[1 << bits];
    view = new FloatWeights(current);
  }

  /** Starts from a trained table of the same size. */
  final void startFrom(QuantizedWeights base) {
    for (int slot = 0; slot < current.length; slot++) {
      current[slot] = base.get(slot);
    }
  }

  /** Learns from one example. */
  public final void learn(Alternatives example) {
    update(example);
    examples++;
  }

  /** Learns from one example that has to be searched. */
  public final void learn(SearchSpace example) {
    update(example);
    examples++;
  }

  abstract void update(Alternatives example);

  /** By default a learner is content with the right structure and its strongest rival. */
  void update(SearchSpace example) {
    update(example.shortlist(current(), 1));
  }

  /** Returns a live view of the weights as they are now. */
  public final FloatWeights current() {
    return view;
  }

  /** Returns the average of the weights over all examples so far, which generalises better. */
  public final FloatWeights result() {
    float[] average = new float[current.length];
    for (int slot = 0; slot < average.length; slot++) {
      average[slot] = current[slot] - lag[slot] / Math.max(1, examples);
    }
    return new FloatWeights(average);
  }

  /** Returns the weights that each have a vote, if this learner votes. */
  public List<QuantizedWeights> voters() {
    return List.of();
  }

  final int slot(int feature) {
    return feature & (current.length - 1);
  }

  final void move(int feature, float amount) {
    current[slot(feature)] += amount;
    lag[slot(feature)] += examples * amount;
  }

  final void move(SparseVector direction, double amount) {
    for (int entry = 0; entry < direction.size(); entry++) {
      move(direction.feature(entry), (float) (amount * direction.value(entry)));
    }
  }

  /** Returns the best-scoring alternative among those of least loss. */
  static int bestOfLeastLoss(double[] scores, double[] losses) {
    int best = 0;
    for (int i = 1; i < losses.length; i++) {
      if (losses[i] < losses[best] || (losses[i] == losses[best] && scores[i] > scores[best])) {
        best = i;
      }
    }
    return best;
  }

  /** Sets a vector to one alternative's features less another's, and returns it. */
  static SparseVector difference(Alternatives example, int better, int worse, SparseVector vector) {
    double[] amounts = new double[example.losses().length];
    amounts[better] = 1;
    amounts[worse] = -1;
    vector.clear();
    example.addFeatures(amounts, vector);
    return vector;
  }
}

package org.spinney.learn;

import java.util.ArrayList;
import java.util.List;

/**
 * The voted perceptron (Freund and Schapire 1999): every weight vector that the perceptron goes
 * through has a vote for as long as it survives. Keeping them all would make a model of thousands
 * of tables, so the electorate is a sample of them at regular intervals, which has the same
 * proportions.
 */
public final class VotedPerceptron extends Perceptron {
  private final long interval;
  private final List<QuantizedWeights> voters = new ArrayList<>();
  private long seen;

  /** Creates a learner with {@code 2^bits} weights that keeps them after every so many examples. */
  public VotedPerceptron(int bits, long interval) {
    super(bits);
    this.interval = interval;
  }

  @Override
  void update(Alternatives example) {
    super.update(example);
    if (++seen % interval == 0) {
      voters.add(current().quantize());
    }
  }

  @Override
  public List<QuantizedWeights> voters() {
    return List.copyOf(voters);
  }
}

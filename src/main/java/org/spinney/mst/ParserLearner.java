package org.spinney.mst;

import org.jspecify.annotations.Nullable;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.Mira;
import org.spinney.learn.Perceptron;
import org.spinney.learn.QuantizedWeights;

/** How the weights of a parser are learned. */
public enum ParserLearner {
  /** Maximum entropy: over each word's heads in the first order, over whole trees in the second. */
  MAXENT,
  /** The averaged perceptron. */
  PERCEPTRON,
  /** MIRA with the five worst offenders. */
  MIRA;

  private static final int MIRA_CONSTRAINTS = 5;

  /** Only maximum entropy can go on from a base, since the others' weights have another scale. */
  Learner create(@Nullable QuantizedWeights base, int bits, double rate, double margin) {
    return switch (base == null ? this : MAXENT) {
      case MAXENT -> MaxEnt.from(base, bits, rate, margin);
      case PERCEPTRON -> new Perceptron(bits);
      case MIRA -> new Mira(bits, MIRA_CONSTRAINTS);
    };
  }
}

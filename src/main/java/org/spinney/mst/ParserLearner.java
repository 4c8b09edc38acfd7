package org.spinney.mst;

import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.Mira;
import org.spinney.learn.Perceptron;

/** How the weights of a parser are learned. */
public enum ParserLearner {
  /** Maximum entropy: over each word's heads in the first order, over whole trees in the second. */
  MAXENT,
  /** The averaged perceptron. */
  PERCEPTRON,
  /** MIRA with the five worst offenders. */
  MIRA;

  private static final int MIRA_CONSTRAINTS = 5;

  Learner create(int bits, double rate, double margin) {
    return switch (this) {
      case MAXENT -> new MaxEnt(bits, rate, margin);
      case PERCEPTRON -> new Perceptron(bits);
      case MIRA -> new Mira(bits, MIRA_CONSTRAINTS);
    };
  }
}

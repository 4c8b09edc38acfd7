package org.spinney.cluster;

import java.util.Arrays;
import org.spinney.learn.MergeLosses;
import org.spinney.learn.Scores;

/**
 * The forward and backward scores of one sentence (equation 3.2), scaled so that their product is a
 * state's probability. Positions count from 0, and the first and last are boundaries.
 */
final class ForwardBackward {
  private final HmmTables model;
  private final int[] symbols;
  private final double[][] forward;
  private final double[][] backward;

  /** At each position: backward score times emission, over the scale of the forward step. */
  private final double[][] ahead;

  ForwardBackward(HmmTables model, int[] symbols) {
    this.model = model;
    this.symbols = symbols;
    forward = new double[symbols.length][];
    backward = new double[symbols.length][];
    ahead = new double[symbols.length][];
    forward[0] = new double[] {1};
    for (int at = 1; at < symbols.length; at++) {
      stepForward(at);
    }
    backward[symbols.length - 1] = new double[] {1};
    for (int at = symbols.length - 1; at > 0; at--) {
      stepBack(at);
    }
  }

  private void stepForward(int at) {
    double[] transitions = model.between(symbols[at - 1], symbols[at]);
    double[] emissions = model.emissions(symbols[at]);
    double[] before = forward[at - 1];
    double[] scores = new double[emissions.length];
    for (int from = 0, cell = 0; from < before.length; from++) {
      for (int to = 0; to < scores.length; to++) {
        scores[to] += before[from] * transitions[cell++];
      }
    }
    double total = 0;
    for (int to = 0; to < scores.length; to++) {
      total += scores[to] * emissions[to];
    }
    ahead[at] = Scores.scaled(emissions, 1 / total);
    for (int to = 0; to < scores.length; to++) {
      scores[to] *= ahead[at][to];
    }
    forward[at] = scores;
  }

  private void stepBack(int at) {
    double[] transitions = model.between(symbols[at - 1], symbols[at]);
    double[] after = ahead[at];
    for (int to = 0; to < after.length; to++) {
      after[to] *= backward[at][to];
    }
    double[] scores = new double[forward[at - 1].length];
    for (int from = 0, cell = 0; from < scores.length; from++) {
      double sum = 0;
      for (double score : after) {
        sum += transitions[cell++] * score;
      }
      scores[from] = sum;
    }
    backward[at - 1] = scores;
  }

  /** Returns the probability of each state at a position. */
  double[] states(int at) {
    double[] probabilities = new double[forward[at].length];
    Arrays.setAll(probabilities, state -> forward[at][state] * backward[at][state]);
    return probabilities;
  }

  /** The E-step (equation 3.3): adds the expected transitions and emissions to some counts. */
  void count(HmmTables counts) {
    for (int at = 1; at < symbols.length; at++) {
      double[] transitions = model.between(symbols[at - 1], symbols[at]);
      double[] sums = counts.between(symbols[at - 1], symbols[at]);
      int cell = 0;
      for (double before : forward[at - 1]) {
        for (double after : ahead[at]) {
          sums[cell] += before * transitions[cell] * after;
          cell++;
        }
      }
      double[] emitted = counts.emissions(symbols[at]);
      for (int state = 0; state < emitted.length; state++) {
        emitted[state] += forward[at][state] * backward[at][state];
      }
    }
  }

  /**
   * Adds, by class and pair of twin states, the log likelihood that merging the twins would lose.
   */
  void addMergeLosses(double[][] frequencies, double[][] losses) {
    for (int at = 1; at < symbols.length - 1; at++) {
      int cls = model.classOf(symbols[at]);
      MergeLosses.add(backward[at], forward[at], frequencies[cls], losses[cls]);
    }
  }
}

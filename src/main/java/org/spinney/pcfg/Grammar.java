package org.spinney.pcfg;

import java.util.Arrays;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * A PCFG with latent states.
 *
 * @param tables the probabilities of the rules, and the counts of the entries and symbols
 */
record Grammar(Tables tables) implements Storable {
  /** How far the states of a parent are drawn towards their mean, so that they share evidence. */
  private static final double RULE_SMOOTHING = 0.04;

  private static final double WORD_SMOOTHING = 0.1;

  /** A pair of child states that is expected less often than this in the treebank is dropped. */
  private static final double MIN_COUNT = 1e-4;

  /** Keeps a state that has died from dividing by zero. */
  private static final double TINY = 1e-12;

  /** The M-step: turns counts into a smoothed grammar, in place. */
  static Grammar estimate(Tables counts, Skeleton skeleton) {
    for (int rule = 0; rule < skeleton.ruleCount(); rule++) {
      double[][] rows = counts.rows(rule);
      double[] totals = counts.symbol(skeleton.rule(rule).parent());
      Arrays.setAll(rows, row -> estimateRow(rows[row], totals));
    }
    return new Grammar(counts);
  }

  private static double[] estimateRow(double[] row, double[] totals) {
    double count = 0;
    double mean = 0;
    for (int state = 0; state < row.length; state++) {
      count += row[state];
      row[state] /= totals[state] + TINY;
      mean += row[state] / row.length;
    }
    for (int state = 0; state < row.length; state++) {
      row[state] += RULE_SMOOTHING * (mean - row[state]);
    }
    return count < MIN_COUNT ? Tables.EMPTY : row;
  }

  /** Returns P(word | state) for each state of a tag, up to a factor that all tags share. */
  double[] emission(Words words, int word, int tag) {
    double[] prior = tables.symbol(tag).clone();
    Scores.normalise(prior);
    double[] weights = prior.clone();
    int[] entries = words.entries(word, tag);
    for (int view = 0; view < entries.length; view++) {
      if (entries[view] != Vocabulary.NO_ENTRY) {
        Vocabulary.backOff(weights, tables.entry(entries[view]), view);
      }
    }
    double weight = words.weight(word, tag);
    for (int state = 0; state < weights.length; state++) {
      weights[state] =
          weight * (WORD_SMOOTHING + (1 - WORD_SMOOTHING) * weights[state] / (prior[state] + TINY));
    }
    return weights;
  }

  static Grammar read(ModelInput in) {
    return new Grammar(Tables.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    tables.write(out);
  }
}

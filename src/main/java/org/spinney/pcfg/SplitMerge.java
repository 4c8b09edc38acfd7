package org.spinney.pcfg;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Split-merge training (Petrov et al. 2006). Each cycle splits every state in two, fits the twins
 * by EM, and merges back the half of the splits that helped least.
 */
final class SplitMerge {
  private static final int SPLIT_ITERATIONS = 22;
  private static final int MERGE_ITERATIONS = 6;

  /**
   * The twins start this much apart, at random; with less, EM spends its iterations parting them.
   */
  private static final double NOISE = 0.3;

  private final TreebankCharts treebank;
  private final Skeleton skeleton;
  private final SplittableRandom random;

  SplitMerge(TreebankCharts treebank, long seed) {
    this.treebank = treebank;
    this.skeleton = treebank.skeleton();
    this.random = new SplittableRandom(seed);
  }

  /** Returns the grammar that one cycle makes of another. */
  Grammar cycle(Grammar grammar) {
    Grammar split = fit(split(treebank.expectedCounts(grammar)), SPLIT_ITERATIONS);
    return fit(
        merge(treebank.expectedCounts(split), treebank.mergeLosses(split)), MERGE_ITERATIONS);
  }

  private Grammar fit(Tables counts, int iterations) {
    Grammar grammar = Grammar.estimate(counts, skeleton);
    for (int i = 0; i < iterations; i++) {
      grammar = Grammar.estimate(treebank.expectedCounts(grammar), skeleton);
    }
    return grammar;
  }

  private Tables split(Tables counts) {
    int[][][] targets = new int[skeleton.symbolCount()][][];
    for (int symbol = 0; symbol < targets.length; symbol++) {
      boolean start = symbol == Skeleton.START;
      targets[symbol] =
          IntStream.range(0, counts.states(symbol))
              .mapToObj(state -> start ? new int[] {0} : new int[] {2 * state, 2 * state + 1})
              .toArray(int[][]::new);
    }
    return redistribute(counts, targets, () -> 1 + NOISE * (2 * random.nextDouble() - 1));
  }

  private Tables merge(Tables counts, double[][] losses) {
    double[] sorted = Arrays.stream(losses).flatMapToDouble(Arrays::stream).sorted().toArray();
    double median = sorted[(sorted.length - 1) / 2];
    int[][][] targets = new int[skeleton.symbolCount()][][];
    for (int symbol = 0; symbol < targets.length; symbol++) {
      targets[symbol] = new int[counts.states(symbol)][];
      for (int state = 0, target = -1; state < targets[symbol].length; state++) {
        target += state % 2 == 1 && losses[symbol][state / 2] <= median ? 0 : 1;
        targets[symbol][state] = new int[] {target};
      }
    }
    return redistribute(counts, targets, () -> 1);
  }

  /** Shares each count out among the new states that each old state of each symbol becomes. */
  private Tables redistribute(Tables old, int[][][] targets, DoubleSupplier noise) {
    Tables counts =
        treebank.zeros(
            Arrays.stream(targets)
                .mapToInt(
                    byState -> Arrays.stream(byState[byState.length - 1]).max().orElseThrow() + 1)
                .toArray());
    for (int symbol = 0; symbol < targets.length; symbol++) {
      share(old.symbol(symbol), 1, targets[symbol], counts.symbol(symbol), () -> 1);
    }
    for (int entry = 0; entry < treebank.vocabulary().entryCount(); entry++) {
      share(
          old.entry(entry),
          1,
          targets[treebank.vocabulary().tag(entry)],
          counts.entry(entry),
          noise);
    }
    for (int rule = 0; rule < skeleton.ruleCount(); rule++) {
      redistributeRule(rule, old.rows(rule), targets, counts, noise);
    }
    return counts;
  }

  private void redistributeRule(
      int number, double[][] rows, int[][][] targets, Tables counts, DoubleSupplier noise) {
    Rule rule = skeleton.rule(number);
    int[][] rights = rule.isUnary() ? new int[][] {{0}} : targets[rule.right()];
    for (int row = 0; row < rows.length; row++) {
      int[] newLefts =
          rows[row].length == 0 ? new int[0] : targets[rule.left()][row / rights.length];
      int[] newRights = rights[row % rights.length];
      for (int left : newLefts) {
        for (int right : newRights) {
          double[] sums =
              counts.writableRow(
                  number, left * counts.states(rule.right()) + right, counts.states(rule.parent()));
          share(
              rows[row],
              1.0 / (newLefts.length * newRights.length),
              targets[rule.parent()],
              sums,
              noise);
        }
      }
    }
  }

  private static void share(
      double[] values, double factor, int[][] targets, double[] sums, DoubleSupplier noise) {
    for (int state = 0; state < values.length; state++) {
      for (int target : targets[state]) {
        sums[target] += factor * noise.getAsDouble() * values[state] / targets[state].length;
      }
    }
  }
}

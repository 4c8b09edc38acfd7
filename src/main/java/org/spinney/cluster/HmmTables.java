package org.spinney.cluster;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * A number for each transition and emission of a hidden Markov model: counts, or probabilities.
 * Every symbol belongs to one class, and only the states of that class emit it. Class 0, with its
 * one symbol and one state, is the sentence boundary.
 */
final class HmmTables implements Storable {
  /** How many occurrences' worth of its class's states a word is given, on top of its own. */
  private static final double WORD_SMOOTHING = 0.5;

  private static final double TRANSITION_SMOOTHING = 0.01;

  private final int[] classes;
  private final int[] states;

  /** By pair of classes, and then by pair of states. */
  private final double[][] transitions;

  /** By symbol and state. */
  private final double[][] emissions;

  /** Makes tables of zeros, given the class of each symbol and the states of each class. */
  HmmTables(int[] classes, int[] states) {
    this.classes = classes;
    this.states = states;
    transitions = new double[states.length * states.length][];
    Arrays.setAll(
        transitions,
        pair -> new double[states[pair / states.length] * states[pair % states.length]]);
    emissions = new double[classes.length][];
    Arrays.setAll(emissions, symbol -> new double[states[classes[symbol]]]);
  }

  int classOf(int symbol) {
    return classes[symbol];
  }

  int[] states() {
    return states;
  }

  /**
   * Returns the transitions from the states of one symbol's class, by rows, to those of another's.
   */
  double[] between(int symbol, int next) {
    return transitions[classes[symbol] * states.length + classes[next]];
  }

  double[] emissions(int symbol) {
    return emissions[symbol];
  }

  HmmTables zeros() {
    return new HmmTables(classes, states);
  }

  /** Multiplies every number by a factor. */
  void scale(double factor) {
    rows().forEach(row -> Arrays.setAll(row, i -> row[i] * factor));
  }

  private Stream<double[]> rows() {
    return Stream.concat(Arrays.stream(transitions), Arrays.stream(emissions));
  }

  /** Returns the count of each state of each class. */
  double[][] totals() {
    double[][] totals = new double[states.length][];
    Arrays.setAll(totals, cls -> new double[states[cls]]);
    for (int symbol = 0; symbol < classes.length; symbol++) {
      for (int state = 0; state < emissions[symbol].length; state++) {
        totals[classes[symbol]][state] += emissions[symbol][state];
      }
    }
    Arrays.stream(totals)
        .forEach(row -> Arrays.setAll(row, state -> row[state] + TRANSITION_SMOOTHING));
    return totals;
  }

  /**
   * The M-step (equation 3.4). An emission is scaled by a factor that all states of its word share.
   */
  HmmTables estimate() {
    HmmTables model = zeros();
    double[][] totals = totals();
    double[] sums = Arrays.stream(totals).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    for (int pair = 0; pair < transitions.length; pair++) {
      double[] from = totals[pair / states.length];
      double[] to = totals[pair % states.length];
      for (int cell = 0; cell < transitions[pair].length; cell++) {
        double prior = to[cell % to.length] / sums[pair % states.length];
        model.transitions[pair][cell] =
            (transitions[pair][cell] + TRANSITION_SMOOTHING * prior) / from[cell / to.length];
      }
    }
    for (int symbol = 0; symbol < classes.length; symbol++) {
      for (int state = 0; state < emissions[symbol].length; state++) {
        model.emissions[symbol][state] =
            emissions[symbol][state] * sums[classes[symbol]] / totals[classes[symbol]][state]
                + WORD_SMOOTHING;
      }
      Scores.normalise(model.emissions[symbol]);
    }
    return model;
  }

  /** Returns these counts with each state's shared, a little unevenly, between two. */
  HmmTables split(SplittableRandom random) {
    HmmTables split =
        new HmmTables(
            classes,
            IntStream.range(0, states.length).map(cls -> cls == 0 ? 1 : 2 * states[cls]).toArray());
    for (int pair = 0; pair < transitions.length; pair++) {
      int width = split.states[pair % states.length];
      double[] old = transitions[pair];
      double[] cells = split.transitions[pair];
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell] =
            old[cell / width / 2 * states[pair % states.length] + cell % width / 2]
                * old.length
                / cells.length
                * noise(random);
      }
    }
    for (int symbol = 0; symbol < classes.length; symbol++) {
      double[] old = emissions[symbol];
      double[] cells = split.emissions[symbol];
      Arrays.setAll(cells, state -> old[state / 2] * old.length / cells.length * noise(random));
    }
    return split;
  }

  private static double noise(SplittableRandom random) {
    return random.nextDouble(0.7, 1.3);
  }

  /** Returns these counts pooled, given the new number of each state of each class. */
  HmmTables merge(int[][] numbers) {
    HmmTables merged =
        new HmmTables(
            classes, Arrays.stream(numbers).mapToInt(row -> row[row.length - 1] + 1).toArray());
    for (int pair = 0; pair < transitions.length; pair++) {
      int[] from = numbers[pair / states.length];
      int[] to = numbers[pair % states.length];
      for (int cell = 0; cell < transitions[pair].length; cell++) {
        merged
                .transitions[pair][
                from[cell / to.length] * merged.states[pair % states.length]
                    + to[cell % to.length]] +=
            transitions[pair][cell];
      }
    }
    for (int symbol = 0; symbol < classes.length; symbol++) {
      for (int state = 0; state < emissions[symbol].length; state++) {
        merged.emissions[symbol][numbers[classes[symbol]][state]] += emissions[symbol][state];
      }
    }
    return merged;
  }

  /**
   * Returns probabilities as a file holds them, so that a model is the same before and after it is
   * stored.
   */
  HmmTables rounded() {
    HmmTables copy = zeros();
    copy.fill(codes());
    return copy;
  }

  /** Returns each probability's negative logarithm, in steps of a sixth. */
  private byte[] codes() {
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    rows()
        .flatMapToDouble(Arrays::stream)
        .forEach(
            value ->
                codes.write((int) Math.max(0, Math.min(255, Math.round(-6 * Math.log(value))))));
    return codes.toByteArray();
  }

  private void fill(byte[] codes) {
    ByteBuffer next = ByteBuffer.wrap(codes);
    rows()
        .forEach(
            row -> Arrays.setAll(row, unused -> Math.exp(Byte.toUnsignedInt(next.get()) / -6.0)));
  }

  static HmmTables read(ModelInput in) {
    int[] classes = in.readInts();
    int[] states = in.readInts();
    byte[] codes = in.readBytes();
    long total = Arrays.stream(states).asLongStream().sum();
    if (Arrays.stream(states).anyMatch(count -> count < 1)
        || (double) total * total + Arrays.stream(classes).mapToLong(cls -> states[cls]).sum()
            != codes.length) {
      throw new IllegalArgumentException("the tables of the HMM do not fit its states");
    }
    HmmTables tables = new HmmTables(classes, states);
    tables.fill(codes);
    return tables;
  }

  /** Writes the classes, the states, and a byte for each transition and then each emission. */
  @Override
  public void write(ModelOutput out) {
    out.writeInts(classes);
    out.writeInts(states);
    out.writeBytes(codes());
  }
}

package org.spinney.train;

import java.io.IOException;
import org.spinney.learn.Training;
import org.spinney.neural.NetworkOptions;
import org.spinney.neural.NetworkTrainer;
import org.spinney.neural.Python;

/**
 * Where the network of a training run comes from: it is trained for that run alone, or for several
 * languages together.
 */
@FunctionalInterface
interface NetworkSource {
  /** Trains a network on a run's own treebanks. */
  NetworkSource ALONE =
      (variant, options, data) ->
          trainer(options, data.training())
              .train(data.sources().forNetwork(), data.sources().checkpoints());

  /** Returns the untuned network of a variant for the run that has some data. */
  NetworkTrainer.Result network(String variant, NetworkOptions options, TrainingData data)
      throws IOException;

  static NetworkTrainer trainer(NetworkOptions options, Training training) {
    return new NetworkTrainer(options, new Python(System.getenv()), training);
  }
}

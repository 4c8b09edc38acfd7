package org.spinney.train;

import java.io.IOException;
import org.spinney.learn.Training;
import org.spinney.neural.BaseNetwork;
import org.spinney.neural.NetworkData;
import org.spinney.neural.NetworkOptions;
import org.spinney.neural.NetworkTrainer;
import org.spinney.neural.Python;
import org.spinney.options.UsageException;

/**
 * Where the network of a training run comes from: it is trained for that run alone, or for several
 * languages together.
 */
@FunctionalInterface
interface NetworkSource {
  /** Trains a network on a run's own treebanks. */
  NetworkSource ALONE =
      (variant, options, sentences, data) ->
          trainer(options, data.training()).train(sentences, data.sources().checkpoints());

  /** Adapts the network of a base to a run's own treebanks. */
  static NetworkSource after(Base base) {
    return (variant, options, sentences, data) -> {
      if (!options.encoder().equals(NetworkOptions.ADAPTING.encoder())
          || options.layers() != NetworkOptions.ALL_LAYERS) {
        throw new UsageException(
            "NeuralParser: a network that goes on from a base keeps its encoder, so no other can be set");
      }
      return trainer(options, data.training())
          .train(
              sentences.after(BaseNetwork.load(base.models(), variant, base.sameLanguage())),
              data.sources().checkpoints());
    };
  }

  /** Returns the untuned network of a variant, from some of the sentences of a run. */
  NetworkTrainer.Result network(
      String variant, NetworkOptions options, NetworkData sentences, TrainingData data)
      throws IOException;

  static NetworkTrainer trainer(NetworkOptions options, Training training) {
    return new NetworkTrainer(options, new Python(System.getenv()), training);
  }
}

package org.spinney.neural;

import java.io.IOException;
import org.spinney.decode.Tuning;
import org.spinney.store.ModelException;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Models;
import org.spinney.store.Storable;

/**
 * A network, and what dev data says of it when it parses alone. It is immutable and thread-safe.
 *
 * @param spanScale turns the scores of spans into log probabilities of trees
 */
public record NeuralModel(StoredNetwork stored, Tuning tuning, float spanScale)
    implements Storable {
  /** The kind of file that holds this model: the network, the tuning, and the scale of spans. */
  public static final ModelKind<NeuralModel> KIND =
      new ModelKind<>(
          "neural",
          1,
          NeuralModel.class,
          in -> new NeuralModel(StoredNetwork.read(in), Tuning.read(in), in.readFloat()));

  /** Loads a model and starts its network, or says which dependencies are missing. */
  public static NeuralModel load(Models models, String variant) throws IOException {
    OptionalDependencies.require(models, KIND.fileName(variant));
    NeuralModel model = models.load(KIND, variant);
    try {
      model.network();
    } catch (IllegalArgumentException e) {
      throw new ModelException(KIND.fileName(variant), String.valueOf(e.getMessage()));
    }
    return model;
  }

  /** Returns the network, which is started once however many engines use it. */
  public Network network() {
    return stored.network();
  }

  @Override
  public void write(ModelOutput out) {
    stored.write(out);
    tuning.write(out);
    out.writeFloat(spanScale);
  }
}

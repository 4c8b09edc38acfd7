package org.spinney.neural;

import org.spinney.decode.Tuning;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * The weights of an ensemble (Razavi 2012) in which a network stands beside linear members. They
 * are a file of their own, so that the members can be trained again without the network.
 *
 * @param tuning its scale is the weight of the network's log probabilities of heads
 * @param partWeight the weight of the members' mean score of a part, against the network's 1
 * @param labelWeight the weight of the linear labeler's score of a label, against the network's 1
 */
public record Mixture(Tuning tuning, float partWeight, float labelWeight) implements Storable {
  /** The kind of file that holds this model: the tuning, and the two weights. */
  public static final ModelKind<Mixture> KIND =
      new ModelKind<>(
          "mixture",
          1,
          Mixture.class,
          in -> new Mixture(Tuning.read(in), in.readFloat(), in.readFloat()));

  @Override
  public void write(ModelOutput out) {
    tuning.write(out);
    out.writeFloat(partWeight);
    out.writeFloat(labelWeight);
  }
}

package org.spinney.ensemble;

import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.Rescorer;
import org.spinney.decode.ScoredSentence;
import org.spinney.decode.Tuning;
import org.spinney.store.Lineup;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * The weights of an ensemble (Razavi 2012) in which a network parses together with linear members.
 * They are a file of their own, so that the members can be trained again without the network.
 *
 * @param tuning its scale is the weight of the network's log probabilities of heads
 * @param partWeight the weight of the members' mean score of a part, where the network's is 1
 * @param labelWeight the weight of the linear labeler's score of a label, where the network's is 1
 * @param lineup the members that these weights were tuned for
 */
public record Mixture(Tuning tuning, float partWeight, float labelWeight, Lineup lineup)
    implements Storable, Lineup.Owner {
  /** The kind of file that holds this model: the tuning, the two weights, and the lineup. */
  public static final ModelKind<Mixture> KIND =
      new ModelKind<>("mixture", 2, Mixture.class, Mixture::read);

  /** Returns a sentence under the network and the members together. */
  public ScoredSentence mix(ArcFactoredSentence network, Rescorer members) {
    return new MixedSentence(network, members, this);
  }

  private static Mixture read(ModelInput in) {
    return new Mixture(
        Tuning.read(in),
        in.readFloat(),
        in.readFloat(),
        in.version() < 2 ? Lineup.GRAPH_BASED : Lineup.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    tuning.write(out);
    out.writeFloat(partWeight);
    out.writeFloat(labelWeight);
    lineup.write(out);
  }
}

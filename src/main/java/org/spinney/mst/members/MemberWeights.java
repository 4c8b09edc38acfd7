package org.spinney.mst.members;

import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Weights;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * The weight of each member for each category of arc (Razavi 2012, equation 4.4). A member or
 * category that training has not seen weighs 1.
 *
 * @param offsets how far each weight is from 1, or null if all the weights are 1
 */
public record MemberWeights(Categories categories, @Nullable QuantizedWeights offsets)
    implements Storable {
  /** Every member weighs the same. */
  public static final MemberWeights UNIFORM = new MemberWeights(Categories.DEPENDENT_UPOS, null);

  boolean isUniform() {
    return offsets == null;
  }

  double of(int member, int category) {
    return offsets == null ? 1 : weight(offsets, member, category);
  }

  static double weight(Weights offsets, int member, int category) {
    return 1 + offsets.get(Hash.of(member, category));
  }

  static MemberWeights read(ModelInput in) {
    return new MemberWeights(
        Categories.valueOf(in.readString()), in.readBoolean() ? QuantizedWeights.read(in) : null);
  }

  /** Writes the name of the categories, whether there are offsets, and then those. */
  @Override
  public void write(ModelOutput out) {
    out.writeString(categories.name());
    out.writeBoolean(offsets != null);
    if (offsets != null) {
      offsets.write(out);
    }
  }
}

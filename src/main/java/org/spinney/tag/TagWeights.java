package org.spinney.tag;

import org.spinney.learn.QuantizedWeights;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * The weights of a tagger's classifiers.
 *
 * @param forward for parts of speech, from left to right
 * @param backward the same from right to left
 * @param morphology for the full tags under a part of speech
 */
record TagWeights(QuantizedWeights forward, QuantizedWeights backward, QuantizedWeights morphology)
    implements Storable {
  QuantizedWeights reading(int step) {
    return step > 0 ? forward : backward;
  }

  static TagWeights read(ModelInput in) {
    return new TagWeights(
        QuantizedWeights.read(in), QuantizedWeights.read(in), QuantizedWeights.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    forward.write(out);
    backward.write(out);
    morphology.write(out);
  }
}

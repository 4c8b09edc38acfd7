package org.spinney.neural;

import java.io.IOException;
import org.spinney.store.ModelException;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Models;
import org.spinney.store.Storable;

/** Where the encoder of a {@link NeuralModel} is. */
public sealed interface EncoderSource extends Storable {
  /** Returns the encoder, from among the models that the heads came from if need be. */
  StoredEncoder find(Models models) throws IOException;

  static EncoderSource read(ModelInput in) {
    return in.readBoolean()
        ? new Own(StoredEncoder.read(in))
        : new Named(in.readString(), in.readString());
  }

  /** The model holds it, as a file of format version 1 does. */
  record Own(StoredEncoder encoder) implements EncoderSource {
    @Override
    public StoredEncoder find(Models models) {
      return encoder;
    }

    @Override
    public void write(ModelOutput out) {
      out.writeBoolean(true);
      encoder.write(out);
    }
  }

  /** It is a file of its own. */
  record Named(String variant, String checksum) implements EncoderSource {
    @Override
    public StoredEncoder find(Models models) throws IOException {
      StoredEncoder encoder = models.load(StoredEncoder.KIND, variant);
      if (!encoder.checksum().equals(checksum)) {
        throw new ModelException(
            StoredEncoder.KIND.fileName(variant),
            "it is not the encoder that the network was trained with; copy both files from one training run");
      }
      return encoder;
    }

    @Override
    public void write(ModelOutput out) {
      out.writeBoolean(false);
      out.writeString(variant);
      out.writeString(checksum);
    }
  }
}

package org.spinney.neural;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.spinney.decode.Tuning;
import org.spinney.store.ModelException;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Models;
import org.spinney.store.Provenance;
import org.spinney.store.Storable;

/**
 * A network as it is stored, with the settings that were tuned for it on dev data. It is immutable
 * and thread-safe.
 *
 * @param tuning how it parses alone
 * @param spanScale turns the scores of spans into log probabilities of trees
 */
public record NeuralModel(StoredHeads heads, EncoderSource encoder, Tuning tuning, float spanScale)
    implements Storable {
  /**
   * The kind of file that holds this model: the heads, where the encoder is, the tuning, and the
   * scale of spans.
   */
  public static final ModelKind<NeuralModel> KIND =
      new ModelKind<>("neural", 2, NeuralModel.class, NeuralModel::read);

  /** These two serve a treebank that has no dev data. */
  private static final Tuning DEFAULT_TUNING = new Tuning(false, 0.6f);

  private static final float DEFAULT_SPAN_SCALE = 0.5f;

  /** Returns a network that has just been trained. */
  static NeuralModel untuned(StoredHeads heads, StoredEncoder encoder) {
    return new NeuralModel(
        heads, new EncoderSource.Own(encoder), DEFAULT_TUNING, DEFAULT_SPAN_SCALE);
  }

  /** Loads a model, or says which dependencies are missing. */
  public static NeuralModel load(Models models, String variant) throws IOException {
    OptionalDependencies.require(models, KIND.fileName(variant));
    return models.load(KIND, variant);
  }

  /**
   * Returns the files of a variant, without loading it. Its encoder is among them unless the models
   * have never had one apart.
   */
  public static List<String> files(Models models, String variant) throws IOException {
    String encoder = StoredEncoder.KIND.fileName(variant);
    boolean apart =
        models.lacking(List.of(encoder)).isEmpty()
            || models.catalogue().manifest(models.language()).models().contains(encoder);
    return apart ? List.of(KIND.fileName(variant), encoder) : List.of(KIND.fileName(variant));
  }

  /** Starts the network, or joins those who already run it. The caller must close it. */
  public Network open(Models models) throws IOException {
    try {
      return new Network(this, encoder.find(models));
    } catch (IllegalArgumentException e) {
      throw new ModelException("the neural model", String.valueOf(e.getMessage()));
    }
  }

  NeuralModel tuned(Tuning other, float otherSpanScale) {
    return new NeuralModel(heads, encoder, other, otherSpanScale);
  }

  /** Returns this with the settings that were tuned for another network. */
  public NeuralModel tunedLike(NeuralModel other) {
    return tuned(other.tuning, other.spanScale);
  }

  /** Writes the heads into a folder, and beside them any encoder that this holds. */
  public void writeApart(Path folder, String variant, Provenance provenance) throws IOException {
    writeEncoder(folder, variant, provenance);
    ModelFile.write(
        folder.resolve(KIND.fileName(variant)), KIND, provenance, withoutEncoder(variant));
  }

  /** Writes any encoder that this holds into a folder. */
  public void writeEncoder(Path folder, String variant, Provenance provenance) throws IOException {
    if (encoder instanceof EncoderSource.Own own) {
      ModelFile.write(
          folder.resolve(StoredEncoder.KIND.fileName(variant)),
          StoredEncoder.KIND,
          provenance,
          own.encoder());
    }
  }

  /**
   * Returns this with the name and checksum of any encoder that it holds, in place of that encoder.
   */
  public NeuralModel withoutEncoder(String variant) {
    return encoder instanceof EncoderSource.Own own
        ? new NeuralModel(
            heads, new EncoderSource.Named(variant, own.encoder().checksum()), tuning, spanScale)
        : this;
  }

  /** In format version 1, the encoder lies between the inventory and the heads' graphs. */
  private static NeuralModel read(ModelInput in) {
    Inventory inventory = Inventory.read(in);
    EncoderSource own = in.version() < 2 ? new EncoderSource.Own(StoredEncoder.read(in)) : null;
    StoredHeads heads = StoredHeads.read(inventory, in);
    return new NeuralModel(
        heads, own == null ? EncoderSource.read(in) : own, Tuning.read(in), in.readFloat());
  }

  @Override
  public void write(ModelOutput out) {
    heads.write(out);
    encoder.write(out);
    tuning.write(out);
    out.writeFloat(spanScale);
  }
}

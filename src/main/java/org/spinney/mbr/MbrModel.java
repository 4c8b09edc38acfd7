package org.spinney.mbr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.QuantizedWeights;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * What dev data says of each estimator: its scale, and how far to trust the shares that it gives.
 */
public record MbrModel(List<Tuning> tunings) implements Storable {

  /** The kind of file that holds this model. */
  public static final ModelKind<MbrModel> KIND =
      new ModelKind<>("mbr", 3, MbrModel.class, in -> new MbrModel(in.readAll(Tuning::read)));

  /** The model for lists that nothing is known of: scores are taken as log probabilities. */
  public static final MbrModel UNTUNED = new MbrModel(List.of());

  /**
   * One estimator's scale A, and the calibration of its arc probabilities.
   *
   * @param ofGivenTags for text that came with all its tags, which are taken to be right
   * @param ofPredictedTags for the tags of Spinney's tagger
   * @param trust takes the place of both where a list has its parser's marginals; null if the dev
   *     lists had none, and before format version 3
   */
  public record Tuning(
      Estimator estimator,
      float scale,
      Calibration ofGivenTags,
      Calibration ofPredictedTags,
      @Nullable HeadTrust trust)
      implements Storable {

    private static Tuning read(ModelInput in) {
      Estimator estimator = Estimator.valueOf(in.readString());
      float scale = in.readFloat();
      Calibration given = Calibration.read(in);
      return new Tuning(
          estimator,
          scale,
          given,
          in.version() < 2 ? given : Calibration.read(in),
          in.version() >= 3 && in.readBoolean() ? new HeadTrust(QuantizedWeights.read(in)) : null);
    }

    @Override
    public void write(ModelOutput out) {
      out.writeString(estimator.name());
      out.writeFloat(scale);
      ofGivenTags.write(out);
      ofPredictedTags.write(out);
      out.writeBoolean(trust != null);
      if (trust != null) {
        trust.write(out);
      }
    }
  }

  /** Returns an estimator's tuning, which is neutral if training did not meet the estimator. */
  public Tuning tuning(Estimator estimator) {
    return tunings.stream()
        .filter(tuning -> tuning.estimator() == estimator)
        .findFirst()
        .orElseGet(
            () -> new Tuning(estimator, 1, Calibration.IDENTITY, Calibration.IDENTITY, null));
  }

  /**
   * Writes each tuning: the estimator's name, the scale, each calibration's points, and any weights
   * of its trust in heads.
   */
  @Override
  public void write(ModelOutput out) {
    out.writeAll(tunings);
  }
}

package org.spinney.ensemble;

import java.util.List;
import org.spinney.mst.Cascade;
import org.spinney.mst.Member;
import org.spinney.mst.ParserModel;
import org.spinney.mst.Tuning;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * What an ensemble learns from dev data. Its members are files of their own, so that more can join.
 */
public record EnsembleModel(MemberWeights weights, Tuning tuning) implements Storable {
  /** The kind of file that holds this model: the weights, and then the tuning. */
  public static final ModelKind<EnsembleModel> KIND =
      new ModelKind<>(
          "ensemble",
          1,
          EnsembleModel.class,
          in -> new EnsembleModel(MemberWeights.read(in), Tuning.read(in)));

  /** Uniform weights, and no crossing arcs. */
  public static final EnsembleModel UNTUNED =
      new EnsembleModel(MemberWeights.UNIFORM, Tuning.PROJECTIVE);

  /** Returns the parser in which one model prunes and labels for some members. */
  public Cascade parser(ParserModel pruner, List<Member> members) {
    return pruner.rescoredBy(new Ensemble(members, weights), tuning);
  }

  @Override
  public void write(ModelOutput out) {
    weights.write(out);
    tuning.write(out);
  }
}

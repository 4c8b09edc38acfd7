package org.spinney.mst.members;

import java.util.List;
import org.spinney.decode.Labelling;
import org.spinney.decode.Tuning;
import org.spinney.eval.AttachmentScores;
import org.spinney.learn.LineSearch;
import org.spinney.mst.Cascade;
import org.spinney.mst.Voted;
import org.spinney.store.Lineup;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;

/**
 * The settings of a linear ensemble, which are tuned on dev data. Its members are files of their
 * own, so that more can join later.
 *
 * @param voteWeight what an arc gains for each shift-reduce member that has it
 * @param lineup the models that it was trained with
 * @param labelling how labels counted in the lists that the reranker and the MBR selector were
 *     trained on
 * @param doubtsPruning whether confidences allow for pruned heads, which they do not before format
 *     version 3
 */
public record EnsembleModel(
    MemberWeights weights,
    Tuning tuning,
    float voteWeight,
    Lineup lineup,
    Labelling labelling,
    boolean doubtsPruning)
    implements Storable, Lineup.Owner {
  /** The kind of file that holds this model. */
  public static final ModelKind<EnsembleModel> KIND =
      new ModelKind<>("ensemble", 3, EnsembleModel.class, EnsembleModel::read);

  /** Uniform weights, and no crossing arcs. */
  public static final EnsembleModel UNTUNED =
      new EnsembleModel(
          MemberWeights.UNIFORM,
          Tuning.PROJECTIVE,
          0.5f,
          Lineup.GRAPH_BASED,
          Labelling.AFTERWARDS,
          false);

  /** Returns the parser in which one model prunes and labels for the others. */
  public Cascade parser(Members models) {
    return models
        .pruner()
        .rescoredBy(
            new Voted(new Ensemble(models.members(), weights), models.voters(), voteWeight), tuning)
        .with(labelling)
        .doubtingPruning(doubtsPruning);
  }

  public EnsembleModel with(Tuning other) {
    return new EnsembleModel(weights, other, voteWeight, lineup, labelling, doubtsPruning);
  }

  /** Returns this with the weight of a vote at which the most heads of some dev data are right. */
  public EnsembleModel weighVotes(Members models, List<Parsed<DependencyTree>> dev) {
    if (models.voters().isEmpty() || dev.isEmpty()) {
      return this;
    }
    return withVoteWeight(
        LineSearch.bestScaleNearOne(
            weight ->
                -AttachmentScores.of(dev, withVoteWeight(weight).parser(models)::parse)
                    .unlabelled()));
  }

  private EnsembleModel withVoteWeight(double weight) {
    return new EnsembleModel(weights, tuning, (float) weight, lineup, labelling, doubtsPruning);
  }

  private static EnsembleModel read(ModelInput in) {
    MemberWeights weights = MemberWeights.read(in);
    Tuning tuning = Tuning.read(in);
    return in.version() < 2
        ? new EnsembleModel(
            weights, tuning, UNTUNED.voteWeight, UNTUNED.lineup, UNTUNED.labelling, false)
        : new EnsembleModel(
            weights,
            tuning,
            in.readFloat(),
            Lineup.read(in),
            Labelling.valueOf(in.readString()),
            in.version() >= 3 && in.readBoolean());
  }

  /**
   * Writes the weights, the tuning, the weight of a vote, the names of the models, that of the
   * labelling, and whether it doubts its pruning.
   */
  @Override
  public void write(ModelOutput out) {
    weights.write(out);
    tuning.write(out);
    out.writeFloat(voteWeight);
    lineup.write(out);
    out.writeString(labelling.name());
    out.writeBoolean(doubtsPruning);
  }
}

package org.spinney.uima;

import java.io.IOException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.jspecify.annotations.Nullable;
import org.spinney.mst.Cascade;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.Members;
import org.spinney.store.Lineup;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;

/** The dependency parser that searches under the summed scores of several members. */
@ResourceMetaData(name = "Spinney Ensemble Parser")
public final class EnsembleParser extends LinearParser {
  /** The variant that needs no model of its own: uniform weights, and no crossing arcs. */
  public static final String UNTUNED = "untuned";

  /** The variant of {@link MstParser}'s model that prunes and labels for all members. */
  public static final String PARAM_PRUNER = "pruner";

  /**
   * The members. Each is the clusterings that it reads, such as {@code brown.4+hmm1}, or the
   * location of a {@code .model} file. With {@code @forward} or {@code @backward} after its
   * clusterings, it is a shift-reduce parser. If this is not set, they are those that the model was
   * trained with.
   */
  public static final String PARAM_MEMBERS = "members";

  @ConfigurationParameter(name = PARAM_PRUNER, mandatory = false)
  private @Nullable String pruner;

  @ConfigurationParameter(name = PARAM_MEMBERS, mandatory = false)
  private String @Nullable [] members;

  public EnsembleParser() {
    super(ModelKind.DEFAULT_VARIANT);
  }

  @Override
  Cascade load(Models models) throws IOException {
    boolean untuned = variant().equals(UNTUNED);
    EnsembleModel ensemble =
        untuned ? EnsembleModel.UNTUNED : models.load(EnsembleModel.KIND, variant());
    Lineup trained =
        untuned
            ? models
                .findBeside(EnsembleModel.KIND, ModelKind.DEFAULT_VARIANT)
                .orElse(ensemble)
                .lineup()
            : ensemble.lineup();
    return ensemble
        .parser(Members.load(trained.with(pruner, members), models))
        .under(constraints(models));
  }

  @Override
  String listName() {
    return variant().equals(ModelKind.DEFAULT_VARIANT) ? "ensemble" : "ensemble-" + variant();
  }
}

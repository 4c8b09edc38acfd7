package org.spinney.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Engine;
import org.spinney.assembly.LinearStage;

/** The dependency parser that searches under the summed scores of several members. */
@ResourceMetaData(name = "Spinney Ensemble Parser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.POS, TypeNames.CLUSTER_LABEL},
    outputs = {TypeNames.DEPENDENCY, TypeNames.PARSE_LIST, TypeNames.ARC_CONFIDENCE})
public final class EnsembleParser extends LinearParser {
  /** The variant that needs no model of its own: uniform weights, and no crossing arcs. */
  public static final String UNTUNED = Engine.UNTUNED;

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
  @Nullable String pruner;

  @ConfigurationParameter(name = PARAM_MEMBERS, mandatory = false)
  String @Nullable [] members;

  public EnsembleParser() {
    super(LinearStage::setUpEnsemble);
  }
}

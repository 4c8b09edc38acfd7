package org.spinney.uima;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.spinney.ensemble.EnsembleModel;
import org.spinney.mst.Cascade;
import org.spinney.mst.Member;
import org.spinney.mst.ParserModel;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;

/** The dependency parser that searches under the summed scores of several members. */
@ResourceMetaData(name = "Spinney Ensemble Parser")
public final class EnsembleParser extends GraphParser {
  /** The variant that needs no model of its own: uniform weights, and no crossing arcs. */
  public static final String UNTUNED = "untuned";

  /** The variant of {@link MstParser}'s model that prunes and labels for all members. */
  public static final String PARAM_PRUNER = "pruner";

  /**
   * The members. Each is the clusterings that it reads, such as {@code brown.4+hmm1}, or the
   * location of a {@code .model} file.
   */
  public static final String PARAM_MEMBERS = "members";

  @ConfigurationParameter(name = PARAM_PRUNER, defaultValue = MstParser.CLUSTERED)
  private String pruner;

  @ConfigurationParameter(
      name = PARAM_MEMBERS,
      defaultValue = {"brown.joint+hmm1", "brown.joint+hmm2", "brown.joint+hmm3"})
  private String[] members;

  public EnsembleParser() {
    super(ModelKind.DEFAULT_VARIANT);
  }

  @Override
  Cascade load(Models models) throws IOException {
    List<Member> loaded = new ArrayList<>();
    for (String member : members) {
      loaded.add(
          (member.endsWith(ModelFile.SUFFIX) ? new Models(models.language(), member) : models)
              .load(Member.KIND, member));
    }
    EnsembleModel ensemble =
        variant().equals(UNTUNED)
            ? EnsembleModel.UNTUNED
            : models.load(EnsembleModel.KIND, variant());
    return ensemble.parser(models.load(ParserModel.KIND, pruner), loaded);
  }

  @Override
  String listName() {
    return variant().equals(ModelKind.DEFAULT_VARIANT) ? "ensemble" : "ensemble-" + variant();
  }
}

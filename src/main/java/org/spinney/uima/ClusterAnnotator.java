package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.spinney.assembly.ClusterStage;
import org.spinney.cluster.Clusterings;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ClusterLabels;

/**
 * Gives each token a {@code ClusterLabel} for each of some clusterings, in place of those of the
 * same names. The variant names the clusterings, joined by {@code +}. The location may be a paths
 * file.
 */
@ResourceMetaData(name = "Spinney Cluster Annotator")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = TypeNames.CLUSTER_LABEL)
public final class ClusterAnnotator extends TagReadingAnnotator<ClusterStage> {
  /**
   * Whether the clusterings follow the models: those of brown, hmm1, hmm2 and hmm3 that they lack
   * are left out, and any others that their ensembles read are added.
   */
  public static final String PARAM_FIT_TO_MODELS = "fitToModels";

  @ConfigurationParameter(name = PARAM_FIT_TO_MODELS, mandatory = false, defaultValue = "false")
  boolean fitToModels;

  public ClusterAnnotator() {
    super(ClusterStage::setUp);
  }

  @Override
  boolean isPassedOver(JCas jcas) {
    return CasSentence.all(jcas).isEmpty();
  }

  @Override
  void process(JCas jcas, ClusterStage stage) throws IOException {
    Clusterings clusterings = stage.clusterings();
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    List<Sentence> words =
        clusterings.readTags() ? inOwnScheme(jcas, sentences) : CasSentence.words(sentences);
    for (int i = 0; i < sentences.size(); i++) {
      ClusterLabels.replace(
          sentences.get(i), clusterings.annotate(new Sentence(words.get(i).words())).clusters());
    }
  }
}

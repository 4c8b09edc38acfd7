package org.spinney.uima;

import java.io.IOException;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.spinney.cluster.BrownClusters;
import org.spinney.cluster.Clusterings;
import org.spinney.store.Models;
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
public final class ClusterAnnotator extends ModelAnnotator<Clusterings> {
  public ClusterAnnotator() {
    super(BrownClusters.METHOD);
  }

  @Override
  Clusterings load(Models models) throws IOException {
    return Clusterings.load(models, variant());
  }

  @Override
  void process(JCas jcas, Clusterings clusterings) throws IOException {
    for (CasSentence sentence : CasSentence.required(jcas, name())) {
      ClusterLabels.replace(
          sentence, clusterings.annotate(new Sentence(sentence.sentence().words())).clusters());
    }
  }
}

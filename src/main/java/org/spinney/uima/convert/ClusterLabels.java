package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spinney.cluster.ClusterModel;
import org.spinney.uima.type.ClusterLabel;

/** Converts between a sentence's clusters and {@code ClusterLabel} annotations. */
public final class ClusterLabels {
  private ClusterLabels() {}

  /** Returns each token's cluster, by clustering. */
  static Map<String, List<String>> read(CasSentence sentence) {
    List<ClusterLabel> labels = sentence.covered(ClusterLabel.class);
    if (labels.isEmpty()) {
      return Map.of();
    }
    Object2IntMap<Token> positions = sentence.positions();
    Map<String, List<String>> clusters = new HashMap<>();
    for (ClusterLabel label : labels) {
      int position = positions.getInt(label.getToken());
      if (position > 0 && label.getClustering() != null && label.getValue() != null) {
        clusters
            .computeIfAbsent(
                label.getClustering(),
                unused ->
                    new ArrayList<>(Collections.nCopies(positions.size(), ClusterModel.UNKNOWN)))
            .set(position - 1, label.getValue());
      }
    }
    return clusters;
  }

  /** Writes some clusterings in place of those of the same names. */
  public static void replace(CasSentence sentence, Map<String, List<String>> clusters) {
    sentence.covered(ClusterLabel.class).stream()
        .filter(label -> clusters.containsKey(String.valueOf(label.getClustering())))
        .forEach(ClusterLabel::removeFromIndexes);
    List<Token> tokens = sentence.tokens();
    Map<String, List<String>> sorted = new TreeMap<>(clusters);
    for (int i = 0; i < tokens.size(); i++) {
      for (Map.Entry<String, List<String>> clustering : sorted.entrySet()) {
        ClusterLabel label =
            new ClusterLabel(sentence.jcas(), tokens.get(i).getBegin(), tokens.get(i).getEnd());
        label.setToken(tokens.get(i));
        label.setClustering(clustering.getKey());
        label.setValue(clustering.getValue().get(i));
        label.addToIndexes();
      }
    }
  }
}

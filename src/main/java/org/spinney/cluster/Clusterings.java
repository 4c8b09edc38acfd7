package org.spinney.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spinney.store.ModelException;
import org.spinney.store.ModelFile;
import org.spinney.store.Models;
import org.spinney.syntax.Sentence;

/** Several models of clusters, each under its name. */
public record Clusterings(Map<String, ClusterModel> byName) {
  public Clusterings {
    byName = Map.copyOf(byName);
  }

  /** Splits names that are joined by {@code +}. */
  public static List<String> names(String joined) {
    return List.of(joined.split("\\+", -1));
  }

  /**
   * Returns the name of the model that gives a clustering. One grammar gives both {@code syn-low}
   * and {@code syn-high}.
   */
  public static String modelOf(String clustering) {
    return clustering.replaceFirst("(?<=^" + SyntacticClusters.METHOD + ")-(low|high)$", "");
  }

  /** Loads the models of some names. A file that is no model is read as a paths file. */
  public static Clusterings load(Models models, List<String> names) throws IOException {
    Path file = models.file();
    if (file != null && names.size() > 1) {
      throw new ModelException(
          file.toString(),
          "a file holds one clustering, not " + String.join("+", names) + "; give a folder");
    }
    if (file != null && !file.toString().endsWith(ModelFile.SUFFIX)) {
      return new Clusterings(Map.of(names.get(0), BrownClusters.ofPaths(file)));
    }
    Map<String, ClusterModel> byName = new HashMap<>();
    for (String name : names) {
      byName.put(name, models.load(ClusterModel.KIND, name));
    }
    return new Clusterings(byName);
  }

  /** Returns a sentence with all these clusterings added. */
  public Sentence annotate(Sentence sentence) {
    Sentence result = sentence;
    for (Map.Entry<String, ClusterModel> named : byName.entrySet()) {
      result = named.getValue().annotate(result, named.getKey());
    }
    return result;
  }

  /** Tells whether any of these goes by a sentence's tags. */
  public boolean readTags() {
    return byName.values().stream().anyMatch(SyntacticClusters.class::isInstance);
  }
}

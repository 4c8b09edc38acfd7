package org.spinney.mst;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import org.spinney.learn.Features;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/** The second stage, which labels the arcs of an unlabelled tree. */
record Labeler(LabelSet labels, QuantizedWeights weights) implements Storable {

  /** Labels every tree. An arc whose surroundings an earlier tree shares is not scored again. */
  KBest<DependencyTree> label(Atoms atoms, KBest<Heads> trees) {
    Features features = new Features();
    Long2ObjectMap<String> known = new Long2ObjectOpenHashMap<>();
    return trees.map(
        tree -> {
          LabelFeatures arcs = new LabelFeatures(atoms, tree, features);
          String[] chosen = new String[tree.size()];
          for (int dependent = 1; dependent <= tree.size(); dependent++) {
            int head = tree.head(dependent);
            arcs.of(head, dependent);
            chosen[dependent - 1] =
                trees.size() == 1
                    ? best(head, features)
                    : known.computeIfAbsent(features.digest(), unused -> best(head, features));
          }
          return new DependencyTree(tree, List.of(chosen));
        });
  }

  /** Returns the best label for an arc from a head, given the arc's features. */
  String best(int head, Features arc) {
    List<String> allowed = labels.labels(head);
    return allowed.get(
        allowed.size() == 1 ? 0 : Scores.argMax(labels.classes(head).scores(arc, weights)));
  }

  static Labeler read(ModelInput in) {
    return new Labeler(LabelSet.read(in), QuantizedWeights.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    labels.write(out);
    weights.write(out);
  }
}

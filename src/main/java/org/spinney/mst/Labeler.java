package org.spinney.mst;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.constraint.ScoredLabel;
import org.spinney.learn.Certainties;
import org.spinney.learn.Features;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.LabelFeatures;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/** The second stage, which labels the arcs of an unlabelled tree. */
record Labeler(LabelSet labels, Certainties sure, QuantizedWeights weights) implements Storable {

  /** Labels every tree. An arc whose surroundings an earlier tree shares is not scored again. */
  KBest<DependencyTree> label(HashedSentence hashed, KBest<Heads> trees) {
    Features features = new Features();
    Long2ObjectMap<String> known = new Long2ObjectOpenHashMap<>();
    return trees.map(
        tree -> {
          LabelFeatures arcs = new LabelFeatures(hashed, tree, features);
          String[] chosen = new String[tree.size()];
          Arrays.setAll(
              chosen, i -> best(arcs, tree.head(i + 1), i + 1, trees.size() == 1 ? null : known));
          return new DependencyTree(tree, List.of(chosen));
        });
  }

  /**
   * Returns the best label for an arc.
   *
   * @param known keeps the labels by the digest of their features, if they may come again
   */
  String best(LabelFeatures arcs, int head, int dependent, @Nullable Long2ObjectMap<String> known) {
    List<String> allowed = labels.labels(head);
    if (allowed.size() == 1) {
      return allowed.get(0);
    }
    int label = head == 0 ? Certainties.UNSURE : sure.of(arcs.context(head, dependent));
    if (label != Certainties.UNSURE) {
      return allowed.get(label);
    }
    Features arc = arcs.of(head, dependent);
    return known == null
        ? best(head, arc)
        : known.computeIfAbsent(arc.digest(), unused -> best(head, arc));
  }

  private String best(int head, Features arc) {
    return labels.labels(head).get(Scores.argMax(scores(head, arc)));
  }

  /** Returns every label that an arc from a head may have. */
  List<ScoredLabel> choices(int head, Features arc) {
    double[] scores = scores(head, arc);
    ScoredLabel[] choices = new ScoredLabel[scores.length];
    Arrays.setAll(choices, i -> new ScoredLabel(labels.labels(head).get(i), scores[i]));
    return List.of(choices);
  }

  /**
   * Returns what scores an arc's labels. One that it may not have scores as the worst that it may.
   */
  ToDoubleFunction<String> scorer(int head, Features arc) {
    double[] scores = scores(head, arc);
    double[] byLabel = new double[labels.all().size() + 1];
    Arrays.fill(byLabel, Arrays.stream(scores).min().orElse(0));
    for (int i = 0; i < scores.length; i++) {
      byLabel[labels.indexOf(labels.labels(head).get(i)) + 1] = scores[i];
    }
    return label -> byLabel[labels.indexOf(label) + 1];
  }

  private double[] scores(int head, Features arc) {
    return labels.classes(head).scores(arc, weights);
  }

  static Labeler read(ModelInput in) {
    return new Labeler(
        LabelSet.read(in),
        in.version() < 2 ? Certainties.NONE : Certainties.read(in),
        QuantizedWeights.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    labels.write(out);
    sure.write(out);
    weights.write(out);
  }
}

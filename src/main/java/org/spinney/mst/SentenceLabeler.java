package org.spinney.mst;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.spinney.decode.LabelChoices;
import org.spinney.learn.Features;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.LabelFeatures;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;

/** Labels the trees of one sentence. An arc whose surroundings several share is scored once. */
final class SentenceLabeler {
  private final Labeler labeler;
  private final HashedSentence hashed;
  private final Features features = new Features();
  private final Long2ObjectMap<LabelChoices> bySurroundings = new Long2ObjectOpenHashMap<>();
  private final IdentityHashMap<Heads, List<LabelChoices>> byTree = new IdentityHashMap<>(4);

  /** Gives the best label of an arc. */
  @FunctionalInterface
  interface ArcLabels {
    String best(int head, int dependent);
  }

  SentenceLabeler(Labeler labeler, HashedSentence hashed) {
    this.labeler = labeler;
    this.hashed = hashed;
  }

  DependencyTree label(Heads tree) {
    List<LabelChoices> choices = choices(tree);
    String[] chosen = new String[tree.size()];
    Arrays.setAll(chosen, i -> choices.get(i).best());
    return new DependencyTree(tree, List.of(chosen));
  }

  /** Returns the choices of each word, in order. */
  List<LabelChoices> choices(Heads tree) {
    return byTree.computeIfAbsent(tree, this::find);
  }

  /** Returns what labels any arc, with the rest of a tree taken as it is. */
  ArcLabels around(Heads tree) {
    List<LabelChoices> own = choices(tree);
    LabelFeatures others = new LabelFeatures(hashed, tree, features);
    return (head, word) ->
        (head == tree.head(word) ? own.get(word - 1) : labeler.choices(others, head, word)).best();
  }

  private List<LabelChoices> find(Heads tree) {
    LabelFeatures arcs = new LabelFeatures(hashed, tree, features);
    long[] surroundings = arcs.surroundings();
    LabelChoices[] choices = new LabelChoices[tree.size()];
    for (int word = 1; word <= tree.size(); word++) {
      LabelChoices known = bySurroundings.get(surroundings[word]);
      if (known == null) {
        known = labeler.choices(arcs, tree.head(word), word);
        bySurroundings.put(surroundings[word], known);
      }
      choices[word - 1] = known;
    }
    return Arrays.asList(choices);
  }
}

package org.spinney.mst;

import java.util.Arrays;
import java.util.List;
import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.SharedParts;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Sentence;

/**
 * Describes a whole labelled tree, for a reranker: Hall's tree features (2007, section 3.2), and
 * the second-order parser's features with the tree's own labels and phrases.
 *
 * <p>Each part is keyed by all that it looks at, so the trees of a list share most of their parts.
 */
public final class TreeFeatures {
  private final Atoms atoms;
  private final Heads tree;
  private final Phrases phrases;
  private final Sketch sketch;
  private final int[] labels;
  private final SharedParts parts;
  private final Features features;
  private final LabelledArcFeatures arcFeatures;
  private final FamilyFeatures family;

  /** The arcs of a tree, each numbered by its dependent. */
  private record TreeArcs(Heads tree, int[] labels) implements LabelledArcs {
    @Override
    public int head(int arc) {
      return tree.head(arc);
    }

    @Override
    public int dependent(int arc) {
      return arc;
    }

    @Override
    public int label(int arc) {
      return labels[arc];
    }
  }

  private TreeFeatures(Atoms atoms, DependencyTree labelled, SharedParts parts) {
    this.atoms = atoms;
    this.parts = parts;
    tree = labelled.heads();
    features = parts.features();
    phrases = new Phrases(tree);
    sketch = new Sketch(atoms, tree::head);
    labels = new int[tree.size() + 1];
    Arrays.setAll(labels, word -> word == 0 ? 0 : labelled.label(word).hashCode());
    arcFeatures = new LabelledArcFeatures(atoms, sketch, phrases, features);
    family = new FamilyFeatures(atoms, new TreeArcs(tree, labels), sketch, features);
  }

  /** Describes each of a sentence's trees. */
  public static void describe(Sentence sentence, List<DependencyTree> trees, SharedParts parts) {
    Atoms atoms = new Atoms(sentence, ClusterViews.NONE);
    for (DependencyTree tree : trees) {
      parts.startTree();
      TreeFeatures described = new TreeFeatures(atoms, tree, parts);
      for (int word = 1; word <= tree.size(); word++) {
        described.addWord(word);
      }
      TreeShape.describe(atoms, tree.heads(), described.phrases, parts);
    }
  }

  private void addWord(int word) {
    int head = tree.head(word);
    long arc = SharedParts.key(word, head, labels[word]);
    if (parts.use(
        SharedParts.key(SharedParts.key(arc, 1), sketch.marker(word), sketch.marker(head)))) {
      arcFeatures.addEnds(head, word, labels[word]);
      new ArcFeatures(atoms, sketch, features).addEnds(head, word);
      features.endPart();
    }
    if (parts.use(
        SharedParts.key(
            SharedParts.key(arc, 2, sketch.marker(word)),
            phrases.first(word),
            phrases.last(word)))) {
      arcFeatures.addEdges(head, word, labels[word]);
      addPhrase(word);
      features.endPart();
    }
    if (head != 0) {
      addAncestors(word, head, arc);
    }
    addFamily(word, arc);
  }

  /** Hall's edge and heavy features. */
  private void addPhrase(int word) {
    int first = phrases.first(word);
    int last = phrases.last(word);
    int size = Buckets.of(last - first + 1);
    for (int kind : new int[] {atoms.pos(word), labels[word]}) {
      features.add(Hash.of(300, kind, atoms.pos(first - 1), atoms.pos(last + 1)));
      features.add(Hash.of(301, kind, atoms.pos(first - 1)));
      features.add(Hash.of(302, kind, atoms.pos(last + 1)));
      features.add(Hash.of(303, kind, atoms.pos(first), atoms.pos(last)));
      features.add(Hash.of(304, kind, atoms.pos(first)));
      features.add(Hash.of(305, kind, atoms.pos(last)));
      features.add(Hash.of(306, kind, atoms.form(first - 1)));
      features.add(Hash.of(307, kind, atoms.form(last + 1)));
      features.add(Hash.of(308, kind, atoms.form(last)));
      features.addRefined(Hash.of(309, kind, Atoms.side(tree.head(word), word)), size);
      features.add(Hash.of(310, kind, size, Buckets.logarithmic(atoms.size() - last)));
      features.add(
          Hash.of(
              311,
              kind,
              atoms.punctuationBetween(first - 1, last + 1),
              atoms.isPunctuation(first) ? atoms.form(first) : 0,
              atoms.isPunctuation(last) ? atoms.form(last) : 0));
    }
  }

  private void addAncestors(int word, int head, long arc) {
    int grandparent = tree.head(head);
    int above = grandparent == 0 ? -1 : tree.head(grandparent);
    long key =
        SharedParts.key(SharedParts.key(arc, 3, grandparent), labels[head], sketch.marker(head));
    if (parts.use(SharedParts.key(key, sketch.marker(word)))) {
      family.addGrandparent(head, word);
      features.endPart();
    }
    if (parts.use(SharedParts.key(SharedParts.key(key, 4), above, labels[grandparent]))) {
      features.add(Hash.of(320, atoms.pos(word), atoms.pos(head), atoms.pos(above)));
      features.add(Hash.of(321, labels[word], labels[head], labels[grandparent]));
      features.endPart();
    }
  }

  private void addFamily(int head, long arc) {
    int[] dependents = phrases.dependents(head);
    long key = SharedParts.key(arc, 5);
    for (int dependent : dependents) {
      key =
          SharedParts.key(
              SharedParts.key(key, dependent), labels[dependent], sketch.marker(dependent));
    }
    if (parts.use(key)) {
      int left = (int) Arrays.stream(dependents).filter(dependent -> dependent < head).count();
      addSide(head, 0, left - 1, -1);
      addSide(head, 1, left, dependents.length);
      addFrame(head, dependents);
      features.endPart();
    }
  }

  /** Goes through a head's dependents on one side, from the inside out. */
  private void addSide(int head, int side, int from, int to) {
    int previous = FamilyFeatures.NO_ARC;
    int history = 0;
    for (int i = from; i != to; i += 2 * side - 1) {
      int dependent = phrases.dependents(head)[i];
      family.addSiblings(previous, dependent);
      family.addGrandSiblings(head, side, previous, dependent);
      features.add(Hash.of(330, side, history, labels[dependent]));
      history =
          Hash.of(previous == FamilyFeatures.NO_ARC ? 0 : labels[previous], labels[dependent]);
      previous = dependent;
    }
    family.addStop(head, side, previous);
    family.addGrandSiblings(head, side, previous, FamilyFeatures.NO_ARC);
    features.add(Hash.of(331, side, atoms.tag(head), Math.min(4, Math.abs(to - from))));
  }

  /** Hall's valency and subcategorisation features. */
  private void addFrame(int head, int[] dependents) {
    int tags = 0;
    int relations = 0;
    for (int i = 0; i < dependents.length; i++) {
      int dependent = dependents[i];
      int relation = Hash.of(labels[dependent], Atoms.side(head, dependent));
      tags = Hash.of(tags, atoms.pos(dependent), Atoms.side(head, dependent));
      relations = atoms.isPunctuation(dependent) ? relations : Hash.of(relations, relation);
      for (int j = Math.max(0, i - 6); j < i; j++) {
        features.add(
            Hash.of(340, relation, labels[dependents[j]], Atoms.side(head, dependents[j])));
      }
    }
    int valency = Math.min(4, dependents.length);
    features.add(Hash.of(341, atoms.pos(head), valency));
    features.add(Hash.of(342, atoms.lemma(head), valency));
    features.add(Hash.of(343, atoms.pos(head), tags));
    features.add(Hash.of(344, atoms.tag(head), relations));
    features.add(Hash.of(345, atoms.lemma(head), relations));
    features.add(Hash.of(346, labels[head], atoms.pos(head), relations));
  }
}

package org.spinney.mst.features;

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
  private final HashedSentence hashed;
  private final Heads tree;
  private final Phrases phrases;
  private final CoarseHeads coarseHeads;
  private final int[] labels;
  private final SharedParts parts;
  private final Features features;
  private final LabelledArcFeatures arcFeatures;
  private final FamilyFeatures family;
  private final ClusterFeatures clusters;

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

  private TreeFeatures(HashedSentence hashed, DependencyTree labelled, SharedParts parts) {
    this.hashed = hashed;
    clusters = hashed.clusters();
    this.parts = parts;
    tree = labelled.heads();
    features = parts.features();
    phrases = new Phrases(tree);
    coarseHeads = new CoarseHeads(hashed, tree::head);
    labels = new int[tree.size() + 1];
    Arrays.setAll(labels, word -> word == 0 ? 0 : labelled.label(word).hashCode());
    arcFeatures = new LabelledArcFeatures(hashed, coarseHeads, phrases, features);
    family = new FamilyFeatures(hashed, new TreeArcs(tree, labels), coarseHeads, features);
  }

  /** Describes each of a sentence's trees. */
  public static void describe(
      Sentence sentence, ClusterViews views, List<DependencyTree> trees, SharedParts parts) {
    HashedSentence hashed = new HashedSentence(sentence, views);
    for (DependencyTree tree : trees) {
      parts.startTree();
      TreeFeatures described = new TreeFeatures(hashed, tree, parts);
      for (int word = 1; word <= tree.size(); word++) {
        described.addWord(word);
      }
      TreeShape.describe(hashed, tree.heads(), described.phrases, parts);
    }
  }

  private void addWord(int word) {
    int head = tree.head(word);
    long arc = SharedParts.key(word, head, labels[word]);
    if (parts.use(
        SharedParts.key(
            SharedParts.key(arc, 1), coarseHeads.marker(word), coarseHeads.marker(head)))) {
      arcFeatures.addEnds(head, word, labels[word]);
      new ArcFeatures(hashed, coarseHeads, Templates.FULL, features).addEnds(head, word);
      clusters.addArc(head, word, coarseHeads.marker(word), features);
      clusters.addLabelledArc(head, word, labels[word], features);
      features.endPart();
    }
    if (parts.use(
        SharedParts.key(
            SharedParts.key(arc, 2, coarseHeads.marker(word)),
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
    for (int kind : new int[] {hashed.pos(word), labels[word]}) {
      features.add(Hash.of(300, kind, hashed.pos(first - 1), hashed.pos(last + 1)));
      features.add(Hash.of(301, kind, hashed.pos(first - 1)));
      features.add(Hash.of(302, kind, hashed.pos(last + 1)));
      features.add(Hash.of(303, kind, hashed.pos(first), hashed.pos(last)));
      features.add(Hash.of(304, kind, hashed.pos(first)));
      features.add(Hash.of(305, kind, hashed.pos(last)));
      features.add(Hash.of(306, kind, hashed.form(first - 1)));
      features.add(Hash.of(307, kind, hashed.form(last + 1)));
      features.add(Hash.of(308, kind, hashed.form(last)));
      features.addRefined(Hash.of(309, kind, HashedSentence.side(tree.head(word), word)), size);
      features.add(Hash.of(310, kind, size, Buckets.logarithmic(hashed.size() - last)));
      features.add(
          Hash.of(
              311,
              kind,
              hashed.punctuationBetween(first - 1, last + 1),
              hashed.isPunctuation(first) ? hashed.form(first) : 0,
              hashed.isPunctuation(last) ? hashed.form(last) : 0));
    }
  }

  private void addAncestors(int word, int head, long arc) {
    int grandparent = tree.head(head);
    int above = grandparent == 0 ? -1 : tree.head(grandparent);
    long key =
        SharedParts.key(
            SharedParts.key(arc, 3, grandparent), labels[head], coarseHeads.marker(head));
    if (parts.use(SharedParts.key(key, coarseHeads.marker(word)))) {
      family.addGrandparent(head, word);
      clusters.addGrandparent(grandparent, head, word, features);
      features.endPart();
    }
    if (parts.use(SharedParts.key(SharedParts.key(key, 4), above, labels[grandparent]))) {
      features.add(Hash.of(320, hashed.pos(word), hashed.pos(head), hashed.pos(above)));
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
              SharedParts.key(key, dependent), labels[dependent], coarseHeads.marker(dependent));
    }
    if (parts.use(key)) {
      // The head is not among them, so this is where it would stand.
      int left = -Arrays.binarySearch(dependents, head) - 1;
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
      clusters.addSiblings(head, family.word(previous), dependent, features);
      family.addGrandSiblings(head, side, previous, dependent);
      features.add(Hash.of(330, side, history, labels[dependent]));
      history =
          Hash.of(previous == FamilyFeatures.NO_ARC ? 0 : labels[previous], labels[dependent]);
      previous = dependent;
    }
    family.addStop(head, side, previous);
    clusters.addStop(head, side, family.label(previous), features);
    family.addGrandSiblings(head, side, previous, FamilyFeatures.NO_ARC);
    features.add(Hash.of(331, side, hashed.tag(head), Math.min(4, Math.abs(to - from))));
  }

  /** Hall's valency and subcategorisation features. */
  private void addFrame(int head, int[] dependents) {
    int tags = 0;
    int relations = 0;
    for (int i = 0; i < dependents.length; i++) {
      int dependent = dependents[i];
      int relation = Hash.of(labels[dependent], HashedSentence.side(head, dependent));
      tags = Hash.of(tags, hashed.pos(dependent), HashedSentence.side(head, dependent));
      relations = hashed.isPunctuation(dependent) ? relations : Hash.of(relations, relation);
      for (int j = Math.max(0, i - 6); j < i; j++) {
        features.add(
            Hash.of(
                340, relation, labels[dependents[j]], HashedSentence.side(head, dependents[j])));
      }
    }
    int valency = Math.min(4, dependents.length);
    features.add(Hash.of(341, hashed.pos(head), valency));
    features.add(Hash.of(342, hashed.lemma(head), valency));
    features.add(Hash.of(343, hashed.pos(head), tags));
    features.add(Hash.of(344, hashed.tag(head), relations));
    features.add(Hash.of(345, hashed.lemma(head), relations));
    features.add(Hash.of(346, labels[head], hashed.pos(head), relations));
  }
}

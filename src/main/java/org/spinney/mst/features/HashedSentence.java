package org.spinney.mst.features;

import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * A sentence as the hashed values that features are made of. Position 0 is the artificial root, and
 * two positions beyond either end may be asked for.
 */
public final class HashedSentence {
  private static final int PADDING = 2;
  private static final int ROOT_ATOM = 1;

  private final Sentence sentence;
  private final int size;
  private final int[] forms;
  private final int[] lemmas;
  private final int[] shapes;
  private final int[] suffixes;
  private final int[] coarse;
  private final int[] fine;
  private final int[] morphology;
  private final Morphology[] bundles;
  private final int[] punctuationBefore;
  private final TagCounts tagCounts;
  private final ClusterFeatures clusters;

  /** Hashes the words and tags of a sentence, and the clusters that the first order reads. */
  public HashedSentence(Sentence sentence, ClusterViews views) {
    this.sentence = sentence;
    size = sentence.size();
    forms = padded();
    lemmas = padded();
    shapes = padded();
    suffixes = padded();
    coarse = padded();
    fine = padded();
    morphology = padded();
    bundles = new Morphology[size + 1];
    bundles[0] = Morphology.of(null);
    punctuationBefore = new int[size + 2];
    for (int position = 1; position <= size; position++) {
      describe(position, sentence.word(position));
    }
    tagCounts = new TagCounts(size, this::pos);
    clusters = new ClusterFeatures(this, views);
  }

  private int[] padded() {
    int[] hashed = new int[size + 1 + 2 * PADDING];
    hashed[PADDING] = ROOT_ATOM;
    return hashed;
  }

  private void describe(int position, Word word) {
    int at = position + PADDING;
    String lemma = word.lemma();
    bundles[position] = Morphology.of(word.features());
    String folded = Spelling.fold(word.form());
    forms[at] = Hash.of(folded);
    shapes[at] = folded.isEmpty() ? 0 : Spelling.category(word.form().charAt(0));
    suffixes[at] = Spelling.suffix(folded, 3);
    lemmas[at] =
        lemma == null || lemma.equals(word.form()) ? forms[at] : Hash.of(Spelling.fold(lemma));
    coarse[at] = Hash.of(word.upos() == null ? word.xpos() : word.upos());
    morphology[at] = Hash.of(coarse[at], bundles[position].hash());
    fine[at] = word.xpos() == null ? morphology[at] : Hash.of(word.xpos());
    punctuationBefore[position + 1] =
        punctuationBefore[position] + (Spelling.isPunctuation(word.form()) ? 1 : 0);
  }

  public Sentence sentence() {
    return sentence;
  }

  ClusterFeatures clusters() {
    return clusters;
  }

  /** Returns the number of words. */
  public int size() {
    return size;
  }

  int form(int position) {
    return forms[position + PADDING];
  }

  int lemma(int position) {
    return lemmas[position + PADDING];
  }

  /** Returns what kind of character a word starts with. */
  int shape(int position) {
    return shapes[position + PADDING];
  }

  int suffix(int position) {
    return suffixes[position + PADDING];
  }

  /** Returns the coarse part of speech. */
  int pos(int position) {
    return coarse[position + PADDING];
  }

  /** Returns XPOS, or the part of speech with its features if the word has none. */
  int tag(int position) {
    return fine[position + PADDING];
  }

  /** Returns the coarse part of speech together with all morphological features. */
  int morphology(int position) {
    return morphology[position + PADDING];
  }

  /** Returns one hash for each {@code attribute=value} pair. */
  int[] featureValues(int position) {
    return bundles[position].values();
  }

  /** Adds a feature for each attribute that two words have, which says whether they agree in it. */
  void addAgreement(int context, int a, int b, Features features) {
    bundles[a].addAgreement(context, bundles[b], features);
  }

  boolean isPunctuation(int word) {
    return punctuationBefore[word + 1] > punctuationBefore[word];
  }

  /** Counts the punctuation strictly between two positions, up to 3. */
  int punctuationBetween(int a, int b) {
    return a == b
        ? 0
        : Math.min(3, punctuationBefore[Math.max(a, b)] - punctuationBefore[Math.min(a, b) + 1]);
  }

  TagCounts tagCounts() {
    return tagCounts;
  }

  /** Returns the direction and bucketed length of an arc as one number below 24. */
  static int reach(int head, int dependent) {
    return 2 * Buckets.of(Math.abs(head - dependent)) + side(head, dependent);
  }

  /** Returns 1 if the dependent follows its head, and 0 otherwise. */
  static int side(int head, int dependent) {
    return head < dependent ? 1 : 0;
  }
}

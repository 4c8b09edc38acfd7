package org.spinney.pcfg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Scores;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;

/** The words of a sentence, with the tags that each may have and how well they fit. */
final class Words {
  /**
   * Rules cost a word about this much probability. Paying it back keeps the inside scores of long
   * spans within the range of a double.
   */
  private static final double SCALE = 12;

  /** How much less another tag weighs than the one that a word comes with. */
  private static final double DISAGREEMENT = 0.15;

  private static final double MIN_WEIGHT = 1e-3;

  private final Vocabulary vocabulary;
  private final int[][] views;

  /** By word and symbol; null for a training sentence, whose tags are fixed. */
  private final double @Nullable [][] tagWeights;

  private Words(Vocabulary vocabulary, int[][] views, double @Nullable [][] tagWeights) {
    this.vocabulary = vocabulary;
    this.views = views;
    this.tagWeights = tagWeights;
  }

  /** Returns the words of a tree, for a chart that holds that tree alone. */
  static Words ofTree(ConstituentTree tree, Vocabulary vocabulary) {
    return new Words(
        vocabulary,
        tree.tags().stream().map(tag -> Vocabulary.views(tag.word())).toArray(int[][]::new),
        null);
  }

  /** Returns the words of a sentence to parse. Their XPOS tags, where they have any, weigh most. */
  static Words ofSentence(Sentence sentence, Skeleton skeleton, Vocabulary vocabulary) {
    int[][] views =
        sentence.words().stream().map(word -> Vocabulary.views(word.form())).toArray(int[][]::new);
    double[][] weights = new double[views.length][];
    Arrays.setAll(
        weights,
        i ->
            favour(
                vocabulary.tagWeights(views[i]),
                skeleton.number(
                    new Symbol(Symbol.Kind.TAG, String.valueOf(sentence.words().get(i).xpos())))));
    return new Words(vocabulary, views, weights);
  }

  private static double[] favour(double[] weights, int given) {
    double best = weights[Scores.argMax(weights)];
    if (given != Skeleton.UNKNOWN) {
      // The tagger has seen the context, and is heeded even where the word alone says otherwise.
      weights[given] = Math.sqrt(weights[given] * best) / DISAGREEMENT;
      best = Math.max(best, weights[given]);
    }
    for (int tag = 0; tag < weights.length; tag++) {
      weights[tag] = weights[tag] < MIN_WEIGHT * best ? 0 : weights[tag] / best;
    }
    return weights;
  }

  int size() {
    return views.length;
  }

  /** Returns the weight of a word under a symbol, whatever its state; 0 if it cannot be. */
  double weight(int word, int symbol) {
    return tagWeights == null ? SCALE : SCALE * tagWeights[word][symbol];
  }

  /** Returns the vocabulary's entries for a word with a tag. */
  int[] entries(int word, int tag) {
    return vocabulary.entries(views[word], tag);
  }
}

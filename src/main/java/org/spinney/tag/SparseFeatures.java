package org.spinney.tag;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.spinney.learn.Stretches;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Finds the stretches of a treebank whose annotation leaves out many morphological features, as a
 * part from an older release may. A tagger that took such gaps for the truth would learn to leave
 * features out too.
 *
 * <p>The dev data shows how many features a word of each part of speech should have.
 */
public final class SparseFeatures {
  /**
   * A sentence is judged together with so many on each side, since one alone may have few features
   * by chance.
   */
  private static final int NEIGHBOURS = 50;

  /** A stretch is sparse if it has less than this share of the features that are expected. */
  private static final double SPARSE = 0.8;

  /**
   * It must also lack so many features for each word, which it never does in a language that has
   * hardly any.
   */
  private static final double MIN_MISSING = 0.2;

  private SparseFeatures() {}

  /**
   * Returns the indexes of the training sentences that lie in such stretches. Without dev data
   * there are none.
   */
  public static BitSet find(List<Sentence> train, List<Sentence> dev) {
    Map<String, Double> usual =
        dev.stream()
            .flatMap(sentence -> sentence.words().stream())
            .collect(
                Collectors.groupingBy(
                    SparseFeatures::partOfSpeech, Collectors.averagingInt(SparseFeatures::count)));
    double[] found = sums(train, SparseFeatures::count);
    double[] expected = sums(train, word -> usual.getOrDefault(partOfSpeech(word), 0.0));
    double[] words = sums(train, word -> 1);
    BitSet sparse = new BitSet();
    for (int i = 0; i < train.size(); i++) {
      double missing = expected[i] - found[i];
      sparse.set(i, missing > (1 - SPARSE) * expected[i] && missing > MIN_MISSING * words[i]);
    }
    return sparse;
  }

  private static String partOfSpeech(Word word) {
    return String.valueOf(word.upos());
  }

  private static int count(Word word) {
    return Tag.of(word).featureList().size();
  }

  private static double[] sums(List<Sentence> sentences, ToDoubleFunction<Word> amount) {
    return Stretches.sums(
        sentences, NEIGHBOURS, sentence -> sentence.words().stream().mapToDouble(amount).sum());
  }
}

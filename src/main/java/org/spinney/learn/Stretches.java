package org.spinney.learn;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sums over the stretch of a treebank around each sentence, by which its parts from different
 * sources can be told apart.
 */
public final class Stretches {
  private Stretches() {}

  /**
   * Returns for each sentence the sum of some amount over it and so many neighbours on each side.
   */
  public static <S> double[] sums(List<S> sentences, int neighbours, ToDoubleFunction<S> amount) {
    double[] before = new double[sentences.size() + 1];
    for (int i = 0; i < sentences.size(); i++) {
      before[i + 1] = before[i] + amount.applyAsDouble(sentences.get(i));
    }
    return IntStream.range(0, sentences.size())
        .mapToDouble(
            i ->
                before[Math.min(sentences.size(), i + neighbours + 1)]
                    - before[Math.max(0, i - neighbours)])
        .toArray();
  }
}

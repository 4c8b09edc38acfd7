package org.spinney.cluster;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each word of a text, the words on one side of it, in one pass and one array. */
final class Bigrams {
  private final int[] starts;
  private final int[] neighbours;

  /** Takes the offset of the neighbour: 1 or -1. */
  Bigrams(RawText text, int offset) {
    IntList tokens = text.tokens();
    starts = new int[text.vocabularySize() + 1];
    for (int word = 0; word < text.vocabularySize(); word++) {
      starts[word + 1] = starts[word] + text.count(word);
    }
    neighbours = new int[starts[text.vocabularySize()]];
    int[] next = starts.clone();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.getInt(i) != RawText.BOUNDARY) {
        neighbours[next[tokens.getInt(i)]++] = tokens.getInt(i + offset);
      }
    }
  }

  /** Returns the neighbour of each occurrence of a word. */
  IntStream of(int word) {
    return Arrays.stream(neighbours, starts[word], starts[word + 1]);
  }
}

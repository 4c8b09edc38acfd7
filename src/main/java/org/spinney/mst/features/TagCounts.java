package org.spinney.mst.features;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;
import org.spinney.learn.Features;

/** Counts the words of each part of speech in any stretch of a sentence, in constant time. */
final class TagCounts {
  private final IntList tags = new IntArrayList();
  private final int[] kinds;

  /** For each position and kind of tag, the number of words of that kind before the position. */
  private final int[] before;

  private final int width;

  TagCounts(int size, IntUnaryOperator tagAt) {
    kinds = new int[size + 1];
    for (int position = 1; position <= size; position++) {
      int tag = tagAt.applyAsInt(position);
      if (!tags.contains(tag)) {
        tags.add(tag);
      }
      kinds[position] = tags.indexOf(tag);
    }
    width = tags.size();
    before = new int[(size + 2) * width];
    for (int position = 1; position <= size; position++) {
      System.arraycopy(before, position * width, before, (position + 1) * width, width);
      before[(position + 1) * width + kinds[position]]++;
    }
  }

  /** Returns the number of different tags in the sentence. */
  int kinds() {
    return width;
  }

  int kind(int word) {
    return kinds[word];
  }

  int tag(int kind) {
    return tags.getInt(kind);
  }

  /** Adds each tag between two positions, with its count up to 3, in each of two contexts. */
  void add(int left, int right, int first, int second, Features features) {
    for (int kind = 0; right > left + 1 && kind < width; kind++) {
      int count = between(kind, left, right);
      if (count > 0) {
        // Both terms are well-mixed hashes already, so their sum will do.
        int tag = tags.getInt(kind) + Math.min(count, 3);
        features.add(first + tag);
        features.add(second + tag);
      }
    }
  }

  /** Counts the words of a kind strictly between two positions, from 0 to one past the end. */
  int between(int kind, int left, int right) {
    return right <= left ? 0 : before[right * width + kind] - before[(left + 1) * width + kind];
  }

  /** Counts, up to 2, the words between a word and another position that have the word's tag. */
  int rivals(int word, int other) {
    return word == 0
        ? 0
        : Math.min(2, between(kinds[word], Math.min(word, other), Math.max(word, other)));
  }
}

package org.spinney.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.spinney.learn.Spelling;

/**
 * Collects sentences as numbers, four bytes a word. Words are folded as in {@link Spelling#fold}.
 */
public final class RawText {
  /** The number that stands before and after each sentence. */
  static final int BOUNDARY = 0;

  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<String> words = new ArrayList<>(List.of(""));
  private final IntList counts = IntArrayList.of(0);
  private final IntList tokens = IntArrayList.of(BOUNDARY);

  /** Adds the words of one sentence. */
  public void add(List<String> forms) {
    for (String form : forms) {
      String word = key(form);
      int number = numbers.getInt(word);
      if (number == BOUNDARY) {
        number = words.size();
        numbers.put(word, number);
        words.add(word);
        counts.add(0);
      }
      counts.set(number, counts.getInt(number) + 1);
      tokens.add(number);
    }
    if (!forms.isEmpty()) {
      tokens.add(BOUNDARY);
    }
  }

  /**
   * Returns a form as it is clustered. It has no space, so that a line of a paths file can hold it.
   */
  static String key(String form) {
    String folded = Spelling.fold(form).replace(' ', '_').replace('\t', '_');
    return folded.isBlank() ? "_" : folded;
  }

  /** Returns the number of running words. */
  public long size() {
    return counts.intStream().asLongStream().sum();
  }

  /** Returns one more than the highest number of a word. */
  int vocabularySize() {
    return words.size();
  }

  String word(int number) {
    return words.get(number);
  }

  int count(int number) {
    return counts.getInt(number);
  }

  IntList tokens() {
    return tokens;
  }
}

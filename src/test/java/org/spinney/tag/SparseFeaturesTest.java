package org.spinney.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

class SparseFeaturesTest {
  private static final String FULL = "Case=Nom|Number=Sing";

  /** Returns sentences of a noun with some features, and so many words that never have any. */
  private static List<Sentence> sentences(int count, String features, int bareWords) {
    List<Word> words =
        new ArrayList<>(Collections.nCopies(bareWords, new Word("x", null, "PART", null, null)));
    words.add(new Word("owl", null, "NOUN", null, features));
    return Collections.nCopies(count, new Sentence(words));
  }

  private static List<Sentence> joined(List<Sentence> first, List<Sentence> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  @Test
  void aStretchThatLeavesOutFeaturesIsFoundAndTheRestIsNot() {
    BitSet sparse =
        SparseFeatures.find(
            joined(sentences(300, "Number=Sing", 1), sentences(300, FULL, 1)),
            sentences(10, FULL, 1));
    assertThat(sparse.nextClearBit(0)).isBetween(275, 325).isEqualTo(sparse.length());
  }

  @Test
  void aStretchOfOtherPartsOfSpeechIsNotSparse() {
    assertThat(SparseFeatures.find(sentences(300, FULL, 8), sentences(10, FULL, 0)).isEmpty())
        .isTrue();
  }

  @Test
  void aLanguageWithHardlyAnyFeaturesAndATreebankWithoutDevDataHaveNoSuchStretch() {
    assertThat(SparseFeatures.find(sentences(300, null, 20), sentences(10, FULL, 20)).isEmpty())
        .isTrue();
    assertThat(SparseFeatures.find(sentences(300, null, 1), List.of()).isEmpty()).isTrue();
  }
}

package org.spinney.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;
import org.spinney.syntax.SegmentedText;

class UnsureBreaksTest {
  private static final SegmenterModel LINEAR = Fixtures.english(SegmenterModel.KIND, "default");
  private static final String TEXT =
      "We didn't see the fox in the wood. Thanks for the map, Kim - It helped us a lot.";

  private static List<String> firstWords(SentenceStarts starts) {
    return LINEAR.settledBy(starts).segment(TEXT).sentences().stream()
        .map(tokens -> tokens.get(0).words().get(0))
        .toList();
  }

  private static SentenceStarts onlyAt(String start) {
    return words -> words.stream().mapToDouble(word -> word.equals(start) ? 100 : -100).toArray();
  }

  @Test
  void theSecondModelDecidesUnsureGapsAndNoOthers() {
    assertThat(firstWords(onlyAt("It"))).containsExactly("We", "Thanks", "It");
    assertThat(firstWords(onlyAt("fox"))).containsExactly("We", "Thanks");
  }

  @Test
  void itReadsWordsAndItsAnswerIsMappedBackToTokens() {
    List<List<String>> read = readToSplitAtIt("I don't know, Kim - It can't be helped.");
    assertThat(read.get(0)).startsWith("I", "do", "n't");
  }

  @Test
  void aLikelyBreakIsMadeWithoutAsking() {
    assertThat(readToSplitAtIt("I don't know, Kim: It can't be helped.")).isEmpty();
  }

  /** Checks that a second sentence starts at "It", and returns what the second model has read. */
  private static List<List<String>> readToSplitAtIt(String text) {
    List<List<String>> read = new ArrayList<>();
    SegmentedText segmented =
        LINEAR
            .settledBy(
                words -> {
                  read.add(words);
                  return onlyAt("It").logOdds(words);
                })
            .segment(text);
    assertThat(segmented.sentences())
        .extracting(tokens -> tokens.get(0).begin())
        .containsExactly(0, text.indexOf("It"));
    return read;
  }
}

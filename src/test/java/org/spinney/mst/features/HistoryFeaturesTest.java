package org.spinney.mst.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spinney.graph.BruteForce;
import org.spinney.learn.Features;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Sentence;

class HistoryFeaturesTest {
  private static final HashedSentence WORDS =
      new HashedSentence(Sentence.of("a", "b", ",", "c", "d", "e"), ClusterViews.NONE);

  private static boolean crossesAnEarlierArc(Heads tree, int head, int dependent) {
    int left = Math.min(head, dependent);
    int right = Math.max(head, dependent);
    return IntStream.range(1, dependent)
        .anyMatch(
            word -> {
              int from = Math.min(word, tree.head(word));
              int to = Math.max(word, tree.head(word));
              return (from < left && left < to && to < right)
                  || (left < from && from < right && right < to);
            });
  }

  private static int[] anyHeads(Random random) {
    return IntStream.rangeClosed(0, WORDS.size())
        .map(word -> (word + 1 + random.nextInt(WORDS.size())) % (WORDS.size() + 1))
        .toArray();
  }

  @Test
  void aHeadFitsTheHistoryIfAndOnlyIfItsArcMakesNoCrossingOrCycle() {
    for (Heads tree : BruteForce.projectiveTrees(WORDS.size())) {
      HistoryFeatures history =
          new HistoryFeatures(WORDS, new CoarseHeads(WORDS, word -> 0), new Features());
      for (int word = 1; word <= tree.size(); word++) {
        for (int head = 1; head <= tree.size(); head++) {
          if (head != word) {
            boolean cycle = head < word && tree.dominates(word, head);
            assertThat(history.fits(head, word))
                .as("head %d for word %d of %s", head, word, tree)
                .isEqualTo(!cycle && !crossesAnEarlierArc(tree, head, word));
          }
        }
        history.choose(tree.head(word), word);
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void choicesThatMakeNoTreeLeaveTheMarkersThatTheyWouldGiveAtOnce(@ForAll long seed) {
    Random random = new Random(seed);
    int[] heads = anyHeads(random);
    int[] choices = anyHeads(random);
    CoarseHeads revised = new CoarseHeads(WORDS, word -> heads[word]);
    HistoryFeatures history = new HistoryFeatures(WORDS, revised, new Features());
    for (int word = 1; word <= WORDS.size(); word++) {
      history.choose(choices[word], word);
      heads[word] = choices[word];
      CoarseHeads fresh = new CoarseHeads(WORDS, other -> heads[other]);
      assertThat(IntStream.rangeClosed(0, WORDS.size()))
          .allMatch(other -> revised.marker(other) == fresh.marker(other));
    }
  }
}

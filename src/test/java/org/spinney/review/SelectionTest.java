package org.spinney.review;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.format.ConllSentence;
import org.spinney.format.Decimals;

class SelectionTest {
  private static List<ConllSentence> pool(long seed) throws IOException {
    Random random = new Random(seed);
    return Fixtures.conll(ToyTreebank.conllu(40, seed, false)).stream()
        .map(
            sentence ->
                sentence.mapWords(
                    (row, position) ->
                        row.withMisc("HeadProb", Decimals.fixed(random.nextDouble(), 6))))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void theLazySearchChoosesWhatAFullOneWould(long seed) throws IOException {
    Selection selection = new Selection(pool(seed));
    List<ConllSentence> left = new ArrayList<>(selection.choose(selection.size()));
    Collections.shuffle(left, new Random(seed));
    Object2IntMap<String> seen = new Object2IntOpenHashMap<>();
    for (ConllSentence chosen : selection.choose(15)) {
      assertThat(chosen)
          .isSameAs(
              Collections.max(
                  left, Comparator.comparingDouble(sentence -> selection.worth(sentence, seen))));
      left.remove(chosen);
      Selection.count(chosen, seen);
    }
  }

  @Test
  void aSentenceLikeAChosenOneGivesWayToAnEasierOneThatIsNot() throws IOException {
    List<ConllSentence> pool =
        Fixtures.conll(
            Fixtures.rows("1 owls 2 nsubj", "2 hunt 0 root", "3 now 2 advmod")
                    .replace("_\n", "HeadProb=0.5\n")
                + Fixtures.rows("1 owls 2 nsubj", "2 hunt 0 root", "3 here 2 advmod")
                    .replace("_\n", "HeadProb=0.51\n")
                + Fixtures.rows("1 the 3 det", "2 old 3 amod", "3 fox 0 root")
                    .replace("_\n", "HeadProb=0.55\n"));
    assertThat(new Selection(pool).choose(2)).containsExactly(pool.get(0), pool.get(2));
  }
}

package org.spinney.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spinney.decode.Parse;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

class SplitSentenceTest {
  @Test
  void anyTreeOfTheWordsGivesATreeOfTheTokensWhoseArcsItHas() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int size = 1 + random.nextInt(6);
      List<List<String>> forms =
          IntStream.rangeClosed(1, size)
              .mapToObj(token -> Collections.nCopies(1 + random.nextInt(3), "" + token))
              .toList();
      SplitSentence split =
          new SplitSentence(
              Sentence.of(forms.stream().map(own -> own.get(0)).toArray(String[]::new)), forms);
      Sentence words = split.words();
      DependencyTree ofWords = randomTree(words.size(), random);
      Parse parse = new Parse(new KBest<>(List.of(new Candidate<>(ofWords, 0))), List.of());
      DependencyTree tree = split.parse(words, List.of(), arcs -> parse).trees().best();
      IntUnaryOperator owner = word -> word == 0 ? 0 : Integer.parseInt(words.word(word).form());
      assertThat(tree.heads().rootCount()).isOne();
      assertThat(tree.arcs())
          .hasSize(size)
          .isSubsetOf(
              ofWords.arcs().stream()
                  .map(
                      arc ->
                          new Arc(
                              owner.applyAsInt(arc.head()),
                              owner.applyAsInt(arc.dependent()),
                              arc.label()))
                  .toList());
    }
  }

  private static DependencyTree randomTree(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] heads = new int[size];
    for (int i = 1; i < size; i++) {
      heads[order.get(i) - 1] = order.get(random.nextInt(i));
    }
    return new DependencyTree(
        Heads.of(heads), IntStream.rangeClosed(1, size).mapToObj(word -> "label" + word).toList());
  }
}

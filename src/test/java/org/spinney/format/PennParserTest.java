package org.spinney.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.ConstituentTree;

class PennParserTest {
  private static final String TREE = "(ROOT (S (NP (NNS Owls)) (VP (VBP hunt))))";

  private static List<NbestList> lists(String text) throws IOException {
    List<NbestList> lists = new ArrayList<>();
    try (NbestParser parser = new NbestParser(Fixtures.input(text))) {
      for (NbestList next = parser.next(); next != null; next = parser.next()) {
        lists.add(next);
      }
    }
    return lists;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TREE,
        "(S (NP (NNS Owls)) (VP (VBP hunt)))",
        "(TOP(S(NP(NNS Owls))(VP(VBP hunt))))",
        "*x* a header *x*\r\n( (S (NP-SBJ-1 (NNS Owls))\r\n\t(VP=2 ( (VBP hunt))\r\n (NP (-NONE- *T*-1)))) )\r\n"
      })
  void everyWayToWriteATreeGivesTheSameOne(String text) throws IOException {
    assertThat(Fixtures.trees(text)).extracting(PennTrees::format).containsExactly(TREE);
  }

  @Test
  void wordsWithBracketsAndSpacesSurviveTheRoundTrip() throws IOException {
    ConstituentTree tree =
        ConstituentTree.root(
            Stream.of("f(x)", "(", ":-)", "New York", "[1]", "#")
                .map(word -> ConstituentTree.tagged("-LRB-", word))
                .toList());
    assertThat(Fixtures.trees(PennTrees.format(tree))).containsExactly(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "(S (N a));(S (N b);(S (N c))|test:2: unbalanced brackets: the tree that starts here is never closed",
        "(S (N a));(S (N b)))|test:2: unbalanced brackets: a ')' closes nothing",
        "(S (N a) b)|test:1: the word 'b' has no tag of its own",
        "(S (N f(x)))|test:1: a bracket follows a word",
        "owls (S (N a))|test:1: 'owls' is outside any tree"
      })
  void refusesWithLineAndCause(String text, String message) {
    assertThatThrownBy(() -> Fixtures.trees(text.replace(';', '\n')))
        .isInstanceOf(FormatException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesAbsurdNesting() {
    assertThatThrownBy(() -> Fixtures.trees("(S ".repeat(100_000) + "(N a)" + ")".repeat(100_000)))
        .hasMessageStartingWith("test:1: brackets are nested more than 500 deep");
  }

  @Test
  void readsBllipListsWithBaseTwoScores() throws IOException {
    List<NbestList> lists =
        lists(
            "2\tid1\n-1\n(S1 (N a))\n-3\n(S1 (NP (N a)))\n\n0\tid2\n\n1 id3\n0.5 -2\n(S1 (N b))\n");
    assertThat(lists).extracting(list -> list.trees().size()).containsExactly(2, 0, 1);
    assertThat(Math.exp(lists.get(0).trees().get(1).score())).isCloseTo(0.125, within(1e-12));
    assertThat(lists.get(2).rerankerScores()).containsExactly(0.5);
  }

  @Test
  void readsBerkeleyListsWithFailuresAndEmptyBlocks() throws IOException {
    List<NbestList> lists =
        lists(
            "\n-9\t-1.5\t( (N a) )\n-9\t-Infinity\t( (NP (N a)) )\n\n(())\n\n\n( (N b) )\n-4\t( (NP (N b)) )");
    assertThat(lists)
        .extracting(list -> list.trees().stream().map(Candidate::score).toList())
        .containsExactly(
            List.of(),
            List.of(-1.5, Double.NEGATIVE_INFINITY),
            List.of(),
            List.of(),
            List.of(0.0, 0.0));
  }

  @Test
  void refusesBrokenLists() {
    assertThatThrownBy(() -> lists("2\tid\n-1\n(S1 (N a))\n\n"))
        .hasMessageStartingWith("test:1: the block ends before its 2 parses");
    assertThatThrownBy(() -> lists("1\tid\nlow\n(S1 (N a))\n"))
        .hasMessage("test:2: expected a score, found 'low'");
    assertThatThrownBy(() -> lists("(S (N a))\n(S (N b))\n"))
        .hasMessageStartingWith("test:2: this tree has other words");
  }
}

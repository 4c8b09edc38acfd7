package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.format.ConllSentence;

/** What {@code --keep-arcs} does with a label that has no head, and what confidence it gives. */
class GivenLabelsTest {
  @ParameterizedTest
  @ValueSource(strings = {"accurate", "reranked", "fast", "neural"})
  void aLabelIsKeptWithoutItsHeadAndOnlyAGivenHeadIsCertain(String pipeline) throws IOException {
    String given = Fixtures.rows("1 We 2 nsubj", "2 saw", "3 owls _ vocative", "4 in", "5 town");
    List<ConllSentence> trees =
        Run.reading(
                given,
                "parse",
                "--from",
                "conllu",
                "--pipeline",
                pipeline,
                "--keep-arcs",
                "--confidence",
                "--k",
                3)
            .sentences();
    assertThat(trees).hasSize(3).allMatch(tree -> tree.tree().label(3).equals("vocative"));
    assertThat(trees.get(0).words().get(0).headProbability()).hasValue(1);
    assertThat(trees.get(0).words().get(4).headProbability().orElseThrow()).isLessThan(0.99);
  }

  @Test
  void theDefaultPipelineTellsSureHeadsApart() throws IOException {
    ConllSentence parsed =
        Run.reading("We saw the fox with a telescope.", "parse", "--confidence").sentences().get(0);
    double[] probabilities =
        parsed.words().stream().mapToDouble(word -> word.headProbability().orElseThrow()).toArray();
    assertThat(probabilities[2]).as("the").isGreaterThan(0.99);
    assertThat(probabilities[6]).as("telescope").isLessThan(0.95);
  }
}

package org.spinney.mst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;
import org.spinney.graph.BruteForce;
import org.spinney.graph.RootRule;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Sentence;

class SentenceLabelerTest {
  @Test
  void whatTreesShareIsScoredAsInEachAlone() {
    Sentence sentence = Fixtures.clustered("Owls hunt in old woods");
    Cascade parser = Fixtures.english(ParserModel.KIND, "clustered").parser();
    Cascade.Scored shared = parser.score(sentence);
    List<Heads> trees = BruteForce.trees(sentence.size(), RootRule.MULTIPLE);

    assertThat(trees).hasSize(1296);
    for (Heads tree : trees) {
      Cascade.Scored alone = parser.score(sentence);
      for (int word = 1; word <= tree.size(); word++) {
        assertThat(shared.labelChoices(tree).apply(word).probabilities())
            .isEqualTo(alone.labelChoices(tree).apply(word).probabilities());
      }
    }
  }
}

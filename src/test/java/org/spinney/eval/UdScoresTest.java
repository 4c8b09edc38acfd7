package org.spinney.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;

class UdScoresTest {

  private static UdScores score(String gold, String system) throws IOException {
    return UdScores.of(Fixtures.conll(gold), Fixtures.conll(system));
  }

  @Test
  void alignsWordsAcrossDifferentTokensAndSentences() throws IOException {
    String gold =
        Fixtures.rows("1 vai 0 root", "2-3 do", "2 de 4 case", "3 o 4 det", "4 rio 1 obl:arg");
    String system =
        Fixtures.rows("1 vai 0 root")
            + Fixtures.rows("1-2 do", "1 De 3 mark", "2 a 3 det", "3 rio 0 root");
    UdScores scores = score(gold, system);
    assertThat(scores.count(Metric.TOKENS)).isEqualTo(new Count(3, 3, 3));
    assertThat(scores.count(Metric.SENTENCES)).isEqualTo(new Count(1, 2, 0));
    assertThat(scores.count(Metric.WORDS)).isEqualTo(new Count(4, 4, 3));
    assertThat(scores.count(Metric.UAS).correct()).isEqualTo(2);
    assertThat(scores.count(Metric.LAS).correct()).isEqualTo(1);
  }

  @Test
  void completeMatchIgnoresSubtypesAndTheOraclePicksTheBest() throws IOException {
    String first = Fixtures.rows("1 a 0 root", "2 b 1 obl:tmod");
    String right = Fixtures.rows("1 c 0 root", "2 d 1 obj");
    String wrong = Fixtures.rows("1 c 2 obj", "2 d 0 root");
    UdScores scores = score(first + right, first.replace(":tmod", "") + wrong);
    assertThat(scores.completeMatch(Metric.LAS).recall()).isEqualTo(0.5);
    assertThat(
            scores
                .oracle(Metric.LAS, List.of(Fixtures.conll(first), Fixtures.conll(wrong + right)))
                .f1())
        .isEqualTo(1);
  }

  @Test
  void refusesDifferentTexts() {
    assertThatThrownBy(() -> score(Fixtures.rows("1 oak"), Fixtures.rows("1 oat")))
        .hasMessageContaining("the gold file has 'k' in sentence 1");
  }
}

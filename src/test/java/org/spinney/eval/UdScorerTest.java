package org.spinney.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;

class UdScorerTest {
  @TempDir Path folder;

  private UdReport score(String gold, String system) throws IOException {
    return new UdScorer(Files.writeString(folder.resolve("gold.conllu"), gold), null)
        .score(Files.writeString(folder.resolve("system.conllu"), system));
  }

  /**
   * Cuts some letters into words and sentences at random, and gives each word a random earlier
   * head.
   */
  private static String analysis(String text, Random random) {
    StringBuilder file = new StringBuilder();
    List<String> rows = new ArrayList<>();
    for (int begin = 0, end; begin < text.length(); begin = end) {
      end = Math.min(text.length(), begin + 1 + random.nextInt(2));
      rows.add(
          (rows.size() + 1)
              + " "
              + text.substring(begin, end)
              + " "
              + random.nextInt(rows.size() + 1)
              + " dep");
      if (end == text.length() || random.nextInt(4) == 0) {
        file.append(Fixtures.rows(rows.toArray(String[]::new)));
        rows.clear();
      }
    }
    return file.toString().replaceAll("(\\d+)\\tdep\\t_", "$1\tdep\t$1:dep");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1999, 2000, 2001, 4000, 9000})
  void stretchesAddUpToTheScoresOfTheWhole(int length) throws IOException {
    Random random = new Random(length);
    String text =
        random.ints(length, 'a', 'd').mapToObj(Character::toString).collect(Collectors.joining());
    String gold = analysis(text, random);
    String system = analysis(text, random);
    UdScores whole = UdScores.of(Fixtures.conll(gold), Fixtures.conll(system));
    assertThat(score(gold, system).figures().values())
        .containsExactlyElementsOf(
            Stream.of(Metric.values()).map(metric -> 100 * whole.count(metric).f1()).toList());
  }

  @Test
  void aDifferenceFarIntoTheFilesNamesItsSentence() {
    String same = Fixtures.rows("1 owls 0 root").repeat(1500);
    String more = Fixtures.rows("1 mice 0 root");
    assertThatThrownBy(() -> score(same + more + same, same + same))
        .hasMessageContaining(
            "'mice' in sentence 1501, and the system's has 'owls' in sentence 1501");
    assertThatThrownBy(() -> score(same, same + more))
        .hasMessageContaining("the gold file has ended");
    assertThatThrownBy(() -> score(same + more, same))
        .hasMessageContaining("the system's has ended");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @Timeout(60)
  void aGoldFileFromAPipeServesTwoSystems() throws Exception {
    Path system =
        Files.writeString(folder.resolve("system.conllu"), Fixtures.rows("1 owls 0 root"));
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("cp", system.toString(), pipe.toString()).start();
    UdScorer scorer = new UdScorer(pipe, null);
    assertThat(writer.waitFor()).isZero();
    assertThat(List.of(scorer.score(system), scorer.score(system)))
        .allMatch(report -> report.figures().get("LAS") == 100);
  }

  @Test
  void decomposedTextIsTheSameText() throws IOException {
    String composed = "1\tcrème\tcrème\tNOUN\t_\t_\t0\troot\t_\t_\n\n";
    assertThat(
            score(Normalizer.normalize(composed, Normalizer.Form.NFD), composed).figures().values())
        .containsOnly(100.0);
  }

  @Test
  void spacesInAFormDoNotKeepItFromItsPartnerInAMultiwordToken() throws IOException {
    String gold = Fixtures.rows("1 a+b 0 root", "2 c 1 dep").replace('+', ' ');
    assertThat(score(gold, Fixtures.rows("1-2 abc", "1 ab 0 root", "2 c 1 dep")).figures())
        .containsEntry("LAS", 100.0);
  }
}

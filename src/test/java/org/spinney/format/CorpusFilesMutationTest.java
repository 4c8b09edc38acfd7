package org.spinney.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.Fixtures;
import org.spinney.cluster.BrownClusters;
import org.spinney.eval.EvalbParameters;
import org.spinney.pcfg.HeadRules;
import org.spinney.spinal.extract.Extraction;
import org.spinney.spinal.extract.Statistics;

/**
 * Damaged paths files, PropBank files and head rules must give a result or a {@link
 * FormatException}.
 */
class CorpusFilesMutationTest {
  private static final String TREE =
      "( (S (NP-SBJ-1 (PRP It)) (VP (VBZ seems) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VP (VB rain)) (CC or) (VP (VB snow))))))))\n";
  private static final String POINTERS =
      "a.mrg 0 1 gold seem seem.01 ----- 1:0-rel 0:1*2:1,3:1-ARG1\na.mrg 0 4 gold rain rain.01 ----- 4:0-rel 0:1;5:0-ARG0\n";
  private static final String COLUMNS =
      """
      d 0 0 It PRP (TOP(S(NP*) - - (ARG1*)
      d 0 1 seems VBZ (VP* seem seem.01 (V*)
      d 0 2 to TO (S(VP* - - (C-ARG1*
      d 0 3 rain VB (VP*)))))) - - *)
      """;

  @TempDir static Path folder;

  @FunctionalInterface
  private interface Use {
    void of(String text) throws IOException;
  }

  private static void extract(List<PropBankTree> sentences) {
    sentences.stream().map(Extraction::of).forEach(new Statistics()::add);
  }

  private static void join(String tree, String pointers) throws IOException {
    try (PennParser parser = new PennParser(Fixtures.input(tree))) {
      extract(
          PropBankPointers.join(
              Stream.ofNullable(parser.next()).toList(), Fixtures.input(pointers), warning -> {}));
    }
  }

  static Stream<Object[]> readers() {
    return Stream.of(
        new Object[] {COLUMNS, (Use) text -> extract(PropBankColumns.read(Fixtures.input(text)))},
        new Object[] {POINTERS, (Use) text -> join(TREE, text)},
        new Object[] {TREE, (Use) text -> join(text, POINTERS)},
        new Object[] {
          "01\towl\t9\n1\tfox\t3\n",
          (Use) text -> new BrownClusters(ClusteredWord.read(Fixtures.input(text))).path("owl")
        },
        new Object[] {
          "S left VP|S *\n* first NP\n",
          (Use)
              text ->
                  HeadRules.load(Files.writeString(folder.resolve("rules"), text).toString())
                      .dependencies(Fixtures.trees(TREE).get(0))
        },
        new Object[] {
          "CUTOFF_LEN 40\nEQ_LABEL ADVP PRT\n",
          (Use) text -> EvalbParameters.read(Fixtures.input(text))
        });
  }

  @ParameterizedTest
  @MethodSource("readers")
  void readingFailsClearlyOrNotAtAll(String sample, Use use) throws IOException {
    use.of(sample);
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      StringBuilder text = new StringBuilder(sample);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(2),
            random.nextInt(4) == 0
                ? ""
                : String.valueOf("()*-:, \n019S".charAt(random.nextInt(12))));
      }
      try {
        use.of(text.toString());
      } catch (FormatException e) {
        assertThat(e.getMessage()).containsPattern("(test|rules)(:\\d+)?: ");
      }
    }
  }
}

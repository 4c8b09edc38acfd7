package org.spinney.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinney.Fixtures;
import org.spinney.syntax.Heads;

class SpinalReaderTest {
  private static final String BARE =
      """
      4 2 1
      skip

      4 2 2
      root 1 2
      #0 Owls
       pos: NNS
      #1 hunt
       pos: VBP
       att #0
      #2 #hoot
       pos: NONE

      """;

  @Test
  void skipsSeveralRootsAndBareDependenciesAreWrittenAsTheyWereRead() throws IOException {
    List<SpinalRecord> records = SpinalReader.readAll(Fixtures.input(BARE));
    assertThat(records.get(0).derivation()).isNull();
    assertThat(records.get(1).derivation().dependencies().heads()).isEqualTo(Heads.of(2, 0, 0));
    assertThat(records.stream().map(SpinalRecord::block).collect(Collectors.joining()))
        .isEqualTo(BARE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "att #0|att #7|test:4: in this sentence, tree 0 is neither",
        "att #0|att #2|test:10: tree 2 has two places",
        "att #0|crd #0|test:4: in this sentence, tree 0 is a conjunct of no coordination",
        "pos: VBP|spine: a_( S VBP^|test:9: a spine has balanced brackets",
        "pos: VBP|spine: b_( S VBP^ )|test:9: an auxiliary tree has one foot",
        "'#1 hunt'|'#5 hunt'|test:8: expected tree 1"
      })
  void aFaultIsReportedWithItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> SpinalReader.readAll(Fixtures.input(BARE.replace(good, bad))))
        .isInstanceOf(FormatException.class)
        .hasMessageStartingWith(message);
  }
}

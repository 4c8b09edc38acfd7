package org.spinney.mst;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamTest {
  @ParameterizedTest
  @CsvSource({"false,1,8", "false,9,12", "false,16,16", "false,100,24", "true,1,16", "true,17,24"})
  void theNarrowestThatKeepsEnoughIsChosenAndElseTheWidest(boolean prunes, int needed, int chosen) {
    assertThat(Beam.narrowest(prunes, beam -> beam.heads() >= needed ? 0.98 : 0.97).heads())
        .isEqualTo(chosen);
  }
}

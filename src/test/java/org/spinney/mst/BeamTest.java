package org.spinney.mst;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamTest {
  @ParameterizedTest
  @CsvSource({"1,8", "9,12", "16,16", "100,24"})
  void theNarrowestThatKeepsEnoughIsChosenAndElseTheWidest(int needed, int chosen) {
    assertThat(Beam.narrowest(beam -> beam.heads() >= needed ? 0.98 : 0.97).heads())
        .isEqualTo(chosen);
  }
}

package org.spinney.learn;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertaintiesTest {
  @ParameterizedTest
  @CsvSource({
    "49,0,false",
    "50,0,true",
    "298,1,false",
    "299,1,true",
    "598,2,true",
    "500,500,false"
  })
  void aContextIsSureIfItIsFrequentAndAllButAlwaysHasOneClass(int usual, int other, boolean sure) {
    Certainties.Counter counter = new Certainties.Counter();
    for (int i = 0; i < usual + other; i++) {
      counter.add(7, i < usual ? 0 : 3);
      counter.add(8, 5);
    }

    assertThat(counter.result().of(7)).isEqualTo(sure ? 0 : Certainties.UNSURE);
    assertThat(counter.result().of(9)).isEqualTo(Certainties.UNSURE);
  }
}

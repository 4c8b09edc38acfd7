package org.spinney.mst.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;
import org.spinney.learn.QuantizedWeights;
import org.spinney.mst.Member;

class SummedTablesTest {
  private static List<QuantizedWeights> tables(String... members) {
    return Stream.of(members)
        .map(name -> Fixtures.english(Member.KIND, "brown.joint+" + name).weights())
        .toList();
  }

  @Test
  void theSameMembersShareOneSum() {
    assertThat(SummedTables.of(tables("hmm1", "hmm2", "hmm3")))
        .isSameAs(SummedTables.of(tables("hmm1", "hmm2", "hmm3")))
        .isNotSameAs(SummedTables.of(tables("hmm1", "hmm2")));
  }
}

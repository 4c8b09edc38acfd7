package org.spinney.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class KeptVectorsTest {
  private final KeptVectors kept = new KeptVectors(10);
  private final Matrix four = Matrix.zeros(2, 2);

  @Test
  void givesVectorsBackOnceAndOnlyForTheSameWords() {
    kept.keep(List.of("Owls", "hunt"), four);
    assertThat(kept.take(List.of("owls", "hunt"))).isNull();
    assertThat(kept.take(List.of("Owls", "hunt"))).isSameAs(four);
    assertThat(kept.take(List.of("Owls", "hunt"))).isNull();
  }

  @Test
  void forgetsTheOldestWhenItIsFull() {
    List.of("a", "b", "b", "c").forEach(word -> kept.keep(List.of(word), four));
    assertThat(kept.take(List.of("a"))).isNull();
    assertThat(kept.take(List.of("c"))).isSameAs(four);
    kept.keep(List.of("d"), four);
    assertThat(kept.take(List.of("b"))).isSameAs(four);
  }
}

package org.spinney.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PoolTest {
  private final List<Copy> made = new ArrayList<>();

  private static final class Copy implements Engines {
    private int destroyed;

    @Override
    public void complete() {}

    @Override
    public void destroy() {
      destroyed++;
    }
  }

  private Copy create() {
    made.add(new Copy());
    return made.get(made.size() - 1);
  }

  @Test
  void aCopyIsMadeOnlyWhenAllAreInUse() throws Exception {
    try (Pool<Copy> pool = new Pool<>(this::create)) {
      Copy first = pool.use(copy -> copy);
      assertThat(made).containsExactly(first);
      List<Copy> atOnce = pool.use(outer -> pool.use(inner -> List.of(outer, inner)));
      pool.use(copy -> copy);
      assertThat(made).hasSize(2).isEqualTo(atOnce);
    }
    assertThat(made).allMatch(copy -> copy.destroyed == 1);
  }

  @Test
  void aCopyThatIsInUseIsDestroyedOnlyWhenItComesBack() throws Exception {
    Pool<Copy> pool = new Pool<>(this::create);
    int whileInUse =
        pool.use(
            copy -> {
              pool.close();
              return copy.destroyed;
            });
    assertThat(List.of(whileInUse, made.get(0).destroyed)).containsExactly(0, 1);
  }
}

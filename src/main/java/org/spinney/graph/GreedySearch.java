package org.spinney.graph;

import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;

/**
 * A search whose best tree is known at once, since each word can have its best head. A network's
 * scores allow that in most sentences. The full search is made only if more trees or marginals are
 * wanted.
 */
public final class GreedySearch implements Search {
  /** A head must lead by so much that no rounding in the full search can put another first. */
  private static final float MIN_LEAD = 1e-3f;

  private final Candidate<Heads> best;
  private final Supplier<Search> maker;
  private @Nullable Search full;

  private GreedySearch(Candidate<Heads> best, Supplier<Search> maker) {
    this.best = best;
    this.maker = maker;
  }

  /** Returns the full search itself if the best heads make no tree that it could give. */
  public static Search orElse(
      ArcScores scores, RootRule rule, boolean projective, Supplier<Search> full) {
    int[] heads = new int[scores.size()];
    for (int word = 1; word <= heads.length; word++) {
      heads[word - 1] = clearHead(scores, word);
      if (heads[word - 1] < 0) {
        return full.get();
      }
    }
    if (Heads.wordOnCycle(heads) > 0) {
      return full.get();
    }
    Heads tree = Heads.of(heads);
    boolean allowed =
        (rule == RootRule.MULTIPLE || tree.rootCount() == 1)
            && (!projective || tree.isProjective());
    return allowed ? new GreedySearch(new Candidate<>(tree, scores.score(tree)), full) : full.get();
  }

  /** Returns a word's best head, or -1 if none leads. */
  private static int clearHead(ArcScores scores, int word) {
    int head = -1;
    float first = ArcScores.FORBIDDEN;
    float second = ArcScores.FORBIDDEN;
    for (int other = 0; other <= scores.size(); other++) {
      float score = scores.get(other, word);
      if (score > first) {
        second = first;
        first = score;
        head = other;
      } else if (score > second) {
        second = score;
      }
    }
    return first - second >= MIN_LEAD ? head : -1;
  }

  private Search full() {
    if (full == null) {
      full = maker.get();
    }
    return full;
  }

  @Override
  public Iterator<Candidate<Heads>> trees() {
    return new Iterator<>() {
      private boolean started;
      private @Nullable Iterator<Candidate<Heads>> rest;

      @Override
      public boolean hasNext() {
        return !started || rest().hasNext();
      }

      @Override
      public Candidate<Heads> next() {
        if (started) {
          return rest().next();
        }
        started = true;
        return best;
      }

      private Iterator<Candidate<Heads>> rest() {
        if (rest == null) {
          rest = full().trees();
          rest.next();
        }
        return rest;
      }
    };
  }

  @Override
  public ArcMarginals marginals() {
    return full().marginals();
  }
}

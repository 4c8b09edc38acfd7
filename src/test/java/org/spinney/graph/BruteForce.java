package org.spinney.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.spinney.learn.Hash;
import org.spinney.learn.Scores;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/** The judge of every decoder: it lists all trees of a small graph. */
public final class BruteForce {

  private BruteForce() {}

  /** Returns every tree that the allowed arcs make. */
  public static List<Heads> trees(ArcScores scores, RootRule rule) {
    List<Heads> trees = new ArrayList<>();
    extend(scores, new int[scores.size()], 1, trees);
    trees.removeIf(tree -> rule == RootRule.SINGLE && tree.rootCount() != 1);
    return trees;
  }

  /** Returns every tree over so many words. */
  public static List<Heads> trees(int size, RootRule rule) {
    ArcScores arcs = new ArcScores(size);
    for (int word = 1; word <= size; word++) {
      for (int head = 0; head <= size; head++) {
        arcs.set(head, word, 0);
      }
    }
    return trees(arcs, rule);
  }

  /** Returns those without crossing arcs, which may have several roots. */
  public static List<Heads> projectiveTrees(int size) {
    return trees(size, RootRule.MULTIPLE).stream().filter(Heads::isProjective).toList();
  }

  private static void extend(ArcScores scores, int[] heads, int word, List<Heads> trees) {
    if (word > heads.length) {
      if (Heads.wordOnCycle(heads) == 0) {
        trees.add(Heads.of(heads));
      }
      return;
    }
    for (int head = 0; head <= heads.length; head++) {
      if (head != word && scores.allows(head, word)) {
        heads[word - 1] = head;
        extend(scores, heads, word + 1, trees);
      }
    }
  }

  /** Returns a graph that has, at random, ties, forbidden arcs and required arcs. */
  public static ArcScores randomGraph(int size, Random random) {
    boolean ties = random.nextBoolean();
    double forbidden = random.nextBoolean() ? 0 : 0.3;
    ArcScores scores = new ArcScores(size);
    for (int dependent = 1; dependent <= size; dependent++) {
      for (int head = 0; head <= size; head++) {
        if (head != dependent && random.nextDouble() >= forbidden) {
          scores.set(head, dependent, ties ? random.nextInt(3) - 1 : 3 * random.nextGaussian());
        }
      }
    }
    for (int required = random.nextInt(4) - 1; required > 0; required--) {
      scores.require(random.nextInt(size + 1), 1 + random.nextInt(size));
    }
    return scores;
  }

  /** Checks that a list is the k best of all trees, in order, with their true scores. */
  static void assertIsKBest(
      KBest<Heads> found, List<Heads> all, ToDoubleFunction<Heads> score, int k) {
    double[] wanted =
        all.stream()
            .mapToDouble(tree -> -score.applyAsDouble(tree))
            .sorted()
            .limit(k)
            .map(negated -> -negated)
            .toArray();
    assertThat(found.scores()).containsExactly(wanted, within(1e-9));
    assertThat(found.trees()).doesNotHaveDuplicates();
    assertThat(new HashSet<>(all).containsAll(found.trees())).isTrue();
    assertThat(found.trees().stream().mapToDouble(score).toArray())
        .containsExactly(wanted, within(1e-9));
  }

  /** Checks arc probabilities against the sum over all trees. */
  static void assertAreMarginals(
      ArcMarginals found, List<Heads> all, ToDoubleFunction<Heads> score) {
    double[] probabilities = Scores.softmax(all.stream().mapToDouble(score).toArray());
    for (int dependent = 1; dependent <= found.size(); dependent++) {
      double[] wanted = new double[found.size() + 1];
      for (int i = 0; i < all.size(); i++) {
        wanted[all.get(i).head(dependent)] += probabilities[i];
      }
      for (int head = 0; head <= found.size(); head++) {
        assertThat(found.get(head, dependent)).isCloseTo(wanted[head], within(1e-8));
      }
    }
  }

  /** Returns a scorer that gives every part its own arbitrary score. */
  static PartScorer randomParts(int salt, boolean ties, boolean grandparents) {
    return (grandparent, head, sibling, dependent) -> {
      int hash = Hash.of(salt, grandparents ? grandparent : 0, head, sibling, dependent);
      return ties ? hash % 2 : hash / 1e9;
    };
  }
}

package org.spinney.pcfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The grammar without latent states, laid out for the cubic loop. Binary rules are grouped by their
 * pair of children, so that each pair is multiplied once for each split and each rule once a span.
 */
final class CoarseGrammar {
  final int symbols;

  /** For each left child, where its pairs start, and where those with a tag on the right do. */
  final int[] firstPair;

  final int[] firstTagPair;
  final int[] rightOfPair;

  /** The binary rules in order of their pairs, and then the unary rules. */
  final int[] rules;

  final int[] parents;
  final double[] weights;

  /** For a binary rule its pair, and for a unary rule its child. */
  final int[] children;

  final int firstUnary;

  /** For each parent, the places of its unary rules in the arrays above. */
  final int[][] unaries;

  /** For each parent and left child, the places of the binary rules. */
  final int[][][] binaries;

  private final Skeleton skeleton;

  CoarseGrammar(Skeleton skeleton, Grammar grammar) {
    this.skeleton = skeleton;
    symbols = skeleton.symbolCount();
    Comparator<Rule> order =
        Comparator.comparing(Rule::isUnary)
            .thenComparing(Rule::left)
            .thenComparing(rule -> !rule.isUnary() && skeleton.isTag(rule.right()))
            .thenComparing(Rule::right);
    rules =
        IntStream.range(0, skeleton.ruleCount())
            .boxed()
            .sorted(Comparator.comparing(skeleton::rule, order))
            .mapToInt(rule -> rule)
            .toArray();
    parents = Arrays.stream(rules).map(rule -> skeleton.rule(rule).parent()).toArray();
    weights = Arrays.stream(rules).mapToDouble(rule -> grammar.tables().rows(rule)[0][0]).toArray();
    firstUnary = (int) Arrays.stream(rules).filter(rule -> !skeleton.rule(rule).isUnary()).count();
    unaries = new int[symbols][];
    binaries = new int[symbols][symbols][];
    IntStream.range(0, symbols).forEach(this::indexRulesOf);
    children = Arrays.stream(rules).map(rule -> skeleton.rule(rule).left()).toArray();
    firstPair = new int[symbols + 1];
    firstTagPair = new int[symbols];
    rightOfPair = numberPairs();
  }

  private void indexRulesOf(int parent) {
    int[] own = IntStream.range(0, rules.length).filter(i -> parents[i] == parent).toArray();
    unaries[parent] = Arrays.stream(own).filter(i -> i >= firstUnary).toArray();
    Arrays.setAll(
        binaries[parent],
        left ->
            Arrays.stream(own)
                .filter(i -> i < firstUnary && skeleton.rule(rules[i]).left() == left)
                .toArray());
  }

  private int[] numberPairs() {
    IntList rights = new IntArrayList();
    int next = 0;
    for (int left = 0; left < symbols; left++) {
      firstTagPair[left] = rights.size();
      for (; next < firstUnary && skeleton.rule(rules[next]).left() == left; next++) {
        int right = skeleton.rule(rules[next]).right();
        if (rights.size() == firstPair[left] || rights.getInt(rights.size() - 1) != right) {
          rights.add(right);
          firstTagPair[left] += skeleton.isTag(right) ? 0 : 1;
        }
        children[next] = rights.size() - 1;
      }
      firstPair[left + 1] = rights.size();
    }
    return rights.toIntArray();
  }
}

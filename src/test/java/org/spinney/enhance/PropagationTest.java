package org.spinney.enhance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Sentence;

class PropagationTest {
  private static final List<String> LABELS =
      List.of("conj", "conj", "xcomp", "nsubj", "obj", "acl:relcl", "ccomp", "cc");

  /** Accepts a proposal if a coin that depends only on its ends says so. */
  private record Coin(long seed, Set<Rule> rules) implements Judge {
    boolean accepts(int head, int dependent) {
      return new Random(Objects.hash(seed, head, dependent) * 7919L).nextInt(3) > 0;
    }

    @Override
    public boolean tries(Rule rule, String label) {
      return rules.contains(rule);
    }

    @Override
    public boolean mayRefer(BasicTree tree, int word) {
      return word % 3 == 0;
    }

    @Override
    public Link decide(Proposal proposal, Propagation graph) {
      return accepts(proposal.head(), proposal.dependent())
          ? proposal.accepted(proposal.source().label(), 0.5)
          : null;
    }
  }

  private static BasicTree tree(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] heads = new int[size];
    for (int i = 1; i < size; i++) {
      heads[order.get(i) - 1] = order.get(random.nextInt(i));
    }
    return new BasicTree(
        Sentence.of(Collections.nCopies(size, "w").toArray(String[]::new)),
        new DependencyTree(
            Heads.of(heads),
            IntStream.of(heads)
                .mapToObj(head -> head == 0 ? "root" : LABELS.get(random.nextInt(LABELS.size())))
                .toList()));
  }

  private static List<List<Integer>> ends(List<Link> links) {
    return links.stream().map(link -> List.of(link.head(), link.dependent())).toList();
  }

  @Test
  void sharingAndControlReachTheClosureThatBruteForceFinds() {
    for (int seed = 0; seed < 300; seed++) {
      BasicTree tree = tree(1 + seed % 7, new Random(seed));
      Coin coin = new Coin(seed, EnumSet.of(Rule.SHARED_HEAD, Rule.SHARED_DEPENDENT, Rule.CONTROL));
      Set<List<Integer>> wanted = new HashSet<>();
      IntStream.rangeClosed(1, tree.size())
          .forEach(word -> wanted.add(List.of(tree.head(word), word)));
      for (int round = 0; round < tree.size() * tree.size(); round++) {
        for (int head = 0; head <= tree.size(); head++) {
          for (int word = 1; word <= tree.size(); word++) {
            boolean sharesHead =
                tree.is(word, "conj") && wanted.contains(List.of(head, tree.head(word)));
            boolean inherits =
                (tree.is(head, "conj") || tree.is(head, "xcomp"))
                    && wanted.contains(List.of(tree.head(head), word));
            if (head != word && (sharesHead || inherits) && coin.accepts(head, word)) {
              wanted.add(List.of(head, word));
            }
          }
        }
      }
      assertThat(ends(Propagation.of(tree, coin))).containsExactlyInAnyOrderElementsOf(wanted);
    }
  }

  @Test
  void whateverIsAcceptedEveryWordIsReachedAndNoArcRepeats() {
    for (int seed = 0; seed < 500; seed++) {
      BasicTree tree = tree(1 + seed % 12, new Random(seed));
      List<Link> links = Propagation.of(tree, new Coin(seed, EnumSet.allOf(Rule.class)));
      Set<Integer> reached = new HashSet<>(Set.of(0));
      for (int round = 0; round < tree.size(); round++) {
        links.stream()
            .filter(link -> reached.contains(link.head()))
            .forEach(link -> reached.add(link.dependent()));
      }
      assertThat(reached).hasSize(tree.size() + 1);
      assertThat(ends(links))
          .doesNotHaveDuplicates()
          .noneMatch(ends -> ends.get(0).equals(ends.get(1)));
    }
  }

  @Test
  void theGraphOfALongSentenceGrowsNoFasterThanItsWords() {
    BasicTree tree = tree(3000, new Random(1));
    assertThat(Propagation.of(tree, new Coin(1, EnumSet.allOf(Rule.class))))
        .hasSizeBetween(3001, 3000 * (1 + Propagation.MAX_PROPOSALS_PER_WORD));
  }
}

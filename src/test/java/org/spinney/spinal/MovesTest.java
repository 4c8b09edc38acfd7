package org.spinney.spinal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;
import org.spinney.format.SpinalReader;
import org.spinney.format.SpinalRecord;
import org.spinney.spinal.arguments.ArgumentRules;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Proposition;
import org.spinney.syntax.Spine;
import org.spinney.syntax.Word;

class MovesTest {
  private static final List<Spine> SPINES =
      List.of(
          Spine.initial(List.of()),
          Spine.initial(List.of("XP")),
          Spine.initial(List.of("S", "VP")),
          Spine.initial(List.of("S", "VP")),
          Spine.initial(List.of("S", "VP", "XP")),
          Spine.auxiliary(List.of("VP"), 0, false),
          Spine.auxiliary(List.of("S", "VP"), 1, false),
          Spine.auxiliary(List.of("S", "VP"), 0, true));

  private static Word word(int index) {
    return new Word("w" + index, null, null, "X", null);
  }

  /** Licenses every step for every spine, and conjunction between clauses alone. */
  private static AttestedOperations everything() {
    List<Linkage> pairs = new ArrayList<>();
    for (Step step : Step.values()) {
      for (Spine spine : SPINES) {
        boolean clause = spine.height() > 1;
        Link head =
            new Link(
                word(0),
                clause || step == Step.ADJOIN ? spine : SPINES.get(2),
                Step.ATTACH,
                Derivation.NO_PARENT,
                0);
        pairs.add(
            new Linkage(
                List.of(
                    head,
                    new Link(
                        word(1),
                        clause || step != Step.CONJOIN ? spine : SPINES.get(2),
                        step,
                        0,
                        0))));
      }
    }
    return AttestedOperations.of(pairs);
  }

  /** Makes random moves at random gaps, and favours adjunction and wrapping, until none is left. */
  private static List<Treelet> randomTreelets(Random random) {
    AttestedOperations attested = everything();
    List<Treelet> treelets = new ArrayList<>();
    IntStream.range(0, 3 + random.nextInt(7))
        .forEach(
            i ->
                treelets.add(
                    new Treelet(Anchor.of(i, word(i), SPINES.get(random.nextInt(SPINES.size()))))));
    for (int tries = 0; tries < 50 && treelets.size() > 1; tries++) {
      int left = random.nextInt(treelets.size() - 1);
      List<Move> moves =
          new ArrayList<>(Moves.between(treelets.get(left), treelets.get(left + 1), attested));
      List<Move> wrapping = moves.stream().filter(move -> move.site().pastFoot()).toList();
      Collections.nCopies(4, wrapping).forEach(moves::addAll);
      if (!moves.isEmpty()) {
        treelets.remove(left);
        treelets.set(left, moves.get(random.nextInt(moves.size())).result());
      }
    }
    return treelets;
  }

  @Property(tries = 3000, seed = "1")
  void anyMovesBuildADerivationThatYieldsItsWordsInOrder(@ForAll long seed) throws IOException {
    Derivation derivation = Treelet.linkage(randomTreelets(new Random(seed))).derivation();
    String text = new SpinalRecord("1 2 3", derivation).block();
    assertThat(derivation.derivedTree().sentence()).as(text).isEqualTo(derivation.sentence());
    assertThat(SpinalReader.readAll(Fixtures.input(text)))
        .containsExactly(new SpinalRecord("1 2 3", derivation));
    assertThat(Linkage.of(derivation).derivation()).isEqualTo(derivation);
  }

  @Property(tries = 3000, seed = "1")
  void theArgumentsOfAVerbInAnyDerivationLieBesideIt(@ForAll long seed) {
    Random random = new Random(seed);
    Linkage linkage = withRandomTags(Treelet.linkage(randomTreelets(random)), random);
    for (Linkage either : List.of(linkage, linkage.withoutSpines())) {
      Derivation derivation = either.derivation();
      for (Proposition verb : ArgumentRules.find(derivation)) {
        assertThat(verb.arguments())
            .as(new SpinalRecord("1 2 3", derivation).block())
            .allMatch(span -> span.begin() < span.end() && span.end() <= derivation.size())
            .noneMatch(span -> span.begin() <= verb.predicate() && verb.predicate() < span.end());
      }
    }
  }

  private static Linkage withRandomTags(Linkage linkage, Random random) {
    List<String> tags = List.of("VBD", "VBG", "VB", "NN", "NN", "PRP", "IN", "CC", "MD", ",");
    List<Link> links = new ArrayList<>();
    for (Link link : linkage.links()) {
      String tag = tags.get(random.nextInt(tags.size()));
      Word word = new Word(link.word().form(), null, null, tag, null);
      links.add(new Link(word, link.spine(), link.step(), link.head(), link.level()));
    }
    return new Linkage(links);
  }

  @Test
  void randomMovesDoWrap() {
    Random random = new Random(1);
    assertThat(
            Stream.generate(() -> Treelet.linkage(randomTreelets(random)).derivation())
                .limit(3000)
                .filter(derivation -> !derivation.dependencies().heads().isProjective())
                .count())
        .isGreaterThan(50);
  }

  @Property(tries = 1000, seed = "1")
  void bothOraclesRebuildWhatMovesBuild(@ForAll long seed) {
    List<Treelet> treelets = randomTreelets(new Random(seed));
    Assume.that(treelets.size() == 1);
    Linkage linkage = Treelet.linkage(treelets);
    // The Eager model does not go back to wrap a later tree around the left of an earlier one.
    if (IntStream.range(0, linkage.size()).noneMatch(word -> wrapsLeft(linkage, word))) {
      assertThat(Oracle.incremental(linkage)).isEqualTo(linkage);
    }
    assertThat(Oracle.bidirectional(linkage, new Random(seed))).isEqualTo(linkage.withoutSpines());
  }

  private static boolean wrapsLeft(Linkage linkage, int word) {
    int head = linkage.link(word).head();
    return head != Derivation.NO_PARENT
        && linkage.link(head).step() == Step.ADJOIN
        && word < linkage.link(head).head()
        && linkage.link(head).head() < head;
  }
}

package org.spinney.spinal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.format.PennParser;
import org.spinney.format.PennTrees;
import org.spinney.format.PropBankTree;
import org.spinney.format.SpinalRecord;
import org.spinney.spinal.arguments.ArgumentRules;
import org.spinney.spinal.extract.Extraction;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Proposition;
import org.spinney.syntax.Word;

/** The constructions that the thesis illustrates. The trees and roles here are model-labelled. */
class ConstructionsTest {
  private static final String SEEMS =
      "(S (NP (DT The) (NN map)) (VP (VBZ seems) (ADJP (JJ old) ) (PP (TO to) (NP (PRP me)))) (. .))";
  private static final String EXPECTED =
      "(S (NP-SBJ-1 (NNS Rangers)) (VP (VBD were) (VP (VBN expected) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB take) (NP (NNS notes))))) (ADVP (RB previously)))) (. .))";
  private static final String SHARED =
      "(S (NP (NNS Owls)) (VP (MD can) (VP (VP (VB hunt) (NP (NNS voles))) (CC and) (VP (VB sleep)))) (. .))";
  private static final String WRAPPED_CONJUNCTS =
      "(S (NP (PRP It)) (VP (VBZ seems) (S (VP (TO to) (VP (VP (VB rain)) (CC and) (VP (VB snow))))) (PP (TO to) (NP (PRP me)))) (. .))";

  /**
   * Takes each proposition as its predicate's index, and then arguments such as {@code ARG1:0-2}.
   */
  private static Derivation extract(String tree, String... propositions) throws IOException {
    List<Proposition> parsed = new ArrayList<>();
    for (String proposition : propositions) {
      List<String> fields = List.of(proposition.split(" "));
      parsed.add(
          new Proposition(
              Integer.parseInt(fields.get(0)),
              fields.stream()
                  .skip(1)
                  .map(field -> field.split("[:-]"))
                  .map(
                      parts ->
                          new Bracket(
                              parts[0], Integer.parseInt(parts[1]), Integer.parseInt(parts[2])))
                  .toList()));
    }
    try (PennParser parser = new PennParser(Fixtures.input(tree))) {
      Derivation derivation =
          Extraction.of(new PropBankTree(parser.next().tree(), parsed, 1)).derivation();
      Linkage overt = Linkage.of(Linkage.withoutEmptyElements(derivation));
      assertThat(Oracle.incremental(overt)).isEqualTo(overt);
      assertThat(Oracle.bidirectional(overt, new Random(1))).isEqualTo(overt.withoutSpines());
      return overt.derivation();
    }
  }

  private static String arcs(Derivation derivation) {
    return derivation.dependencies().arcs().stream()
        .map(
            arc ->
                derivation.sentence().word(arc.dependent()).form()
                    + "-"
                    + arc.label()
                    + (arc.head() == 0 ? "" : "-" + derivation.sentence().word(arc.head()).form()))
        .collect(Collectors.joining(" "));
  }

  private static List<String> arguments(Derivation derivation) {
    return ArgumentRules.find(derivation).stream()
        .map(
            proposition ->
                derivation.words().get(proposition.predicate()).form()
                    + ":"
                    + proposition.arguments().stream()
                        .map(
                            argument ->
                                derivation
                                    .words()
                                    .subList(argument.begin(), argument.end())
                                    .stream()
                                    .map(Word::form)
                                    .collect(Collectors.joining(" ", " [", "]")))
                        .collect(Collectors.joining()))
        .toList();
  }

  @Test
  void aRaisingVerbWrapsAroundItsComplement() throws IOException {
    Derivation derivation = extract(SEEMS, "2 ARG1:0-2 ARG1:3-4 ARG2:4-6");
    assertThat(arcs(derivation))
        .isEqualTo(
            "The-att-map map-att-old seems-adj-old old-root to-att-seems me-att-to .-att-old");
    assertThat(derivation.dependencies().heads().isProjective()).isFalse();
    assertThat(PennTrees.format(derivation.derivedTree()))
        .isEqualTo(
            "(ROOT (S (XP (DT The) (NN map)) (VP (VBZ seems) (VP (XP (JJ old))) (XP (TO to) (XP (PRP me)))) (. .)))");
    assertThat(SpinalRecord.body(derivation))
        .contains(
            "#2 seems\n spine: b_( VP VBZ^ VP* )\n att #4, on 0, slot 2, order 0\n",
            " adj #2, on 0.0, slot 0, order 0\n");
    assertThat(arguments(derivation)).containsExactly("seems: [The map] [old] [to me]");
  }

  @Test
  void aPassiveEcmVerbIsFoundByItsTrace() throws IOException {
    assertThat(arcs(extract(EXPECTED, "2 ARG1:3-7")))
        .isEqualTo(
            "Rangers-att-take were-att-expected expected-adj-take to-att-take take-root notes-att-take previously-att-expected .-att-take");
    assertThat(arcs(extract(EXPECTED))).contains("expected-root", "take-att-expected");
  }

  @Test
  void aRaisingVerbAdjoinsAboveTheTraceOfASmallClause() throws IOException {
    String tree =
        "(S (NP-SBJ-1 (PRP It)) (VP (VBZ seems) (S (NP-SBJ (-NONE- *-1)) (ADJP-PRD (JJ old)))))";
    assertThat(SpinalRecord.body(extract(tree, "1 ARG1:2-4")))
        .contains("b_( S ( VP VBZ^ S* ) )", "adj #1, on 0, ");
  }

  @ParameterizedTest
  @CsvSource({
    "(VBP tend), tend-adj-sleep",
    "(VBD continued), continued-adj-sleep",
    "(VBP try), sleep-att-try",
    "(VBD expected), sleep-att-expected",
    "(VBP look), sleep-att-look"
  })
  void aListedVerbRaisesAlthoughItHasTheRolesOfAControlVerb(String verb, String arc)
      throws IOException {
    String tree = "(S (NP (NNS Owls)) (VP " + verb + " (S (VP (TO to) (VP (VB sleep))))))";
    assertThat(arcs(extract(tree, "1 ARG0:0-1 ARG1:2-4"))).contains(arc);
  }

  @ParameterizedTest
  @CsvSource({"(VBP are), supposed-adj-sleep", "(VBP have), sleep-att-supposed"})
  void aListedParticipleRaisesInThePassiveAlone(String auxiliary, String arc) throws IOException {
    String tree =
        "(S (NP (NNS Owls)) (VP "
            + auxiliary
            + " (VP (VBN supposed) (S (VP (TO to) (VP (VB sleep)))))))";
    assertThat(arcs(extract(tree, "2 ARG0:0-1 ARG1:3-5"))).contains(arc);
  }

  @Test
  void aListedVerbDoesNotRaiseFromAClauseWithItsOwnSubject() throws IOException {
    String tree = "(S (NP (PRP We)) (VP (VBD started) (S (NP (PRP them)) (VP (VBG singing)))))";
    assertThat(arcs(extract(tree, "1 ARG0:0-1 ARG1:2-4"))).contains("singing-att-started");
  }

  @Test
  void conjunctsShareTheirGovernorAndTheirArguments() throws IOException {
    Derivation derivation = extract(SHARED);
    assertThat(arcs(derivation))
        .isEqualTo(
            "Owls-att-hunt can-att-hunt hunt-root voles-att-hunt and-att-sleep sleep-root .-att-sleep");
    assertThat(SpinalRecord.body(derivation))
        .startsWith("root 7\n")
        .contains(
            "&7\n spine: c_( S S S )\n crd #2, on 0.0\n att #4, on 0, slot 1, order 0\n crd #5, on 0.1\n");
    assertThat(arguments(derivation))
        .containsExactly("hunt: [Owls] [can] [voles]", "sleep: [Owls] [can]");
  }

  @Test
  void anAdjunctionWrapsAWholeCoordination() throws IOException {
    Derivation derivation = extract(WRAPPED_CONJUNCTS, "1 ARG1:0-1 ARG1:2-6 ARG2:6-8");
    assertThat(arcs(derivation)).contains("seems-adj-rain", "snow-root to-att-seems", ".-att-rain");
    assertThat(derivation.derivedTree().sentence()).isEqualTo(derivation.sentence());
  }

  @Test
  void aParentheticalAdjoinsOnEitherSide() throws IOException {
    String said = "(PRN (, ,) (S (NP (PRP she)) (VP (VBD said))) (, ,))";
    assertThat(SpinalRecord.body(extract("(S (NP (PRP We)) " + said + " (VP (VBD left)))")))
        .contains("b_( S ( VP VBD^ S* ) )");
    assertThat(SpinalRecord.body(extract("(S (NP (PRP We)) (VP (VBD left)) " + said + ")")))
        .contains("b_( S S* ( VP VBD^ ) )");
  }

  @Test
  void anArgumentOfUnevenSegmentsBecomesOneSubtree() throws IOException {
    String tree =
        "(NP (NP (DT a) (NN flock)) (PP (IN of) (NP (NP (NNS geese)) (VP (VBN seen) (ADVP (RB here))))))";
    assertThat(arcs(extract(tree))).contains("seen-att-geese");
    Derivation integrated = extract(tree, "4 ARG1:0-4");
    assertThat(arcs(integrated)).contains("seen-att-flock");
    assertThat(arguments(integrated)).containsExactly("seen: [a flock of geese] [here]");
  }

  @Test
  void aControlledVerbTakesItsGovernorsSubject() throws IOException {
    assertThat(
            arguments(
                extract(
                    "(S (NP (PRP We)) (VP (VBP plan) (S (VP (TO to) (VP (VB plant) (NP (NNS oaks)))))))")))
        .containsExactly("plan: [We] [to plant oaks]", "plant: [We] [oaks]");
  }

  @Test
  void theCopulaGetsItsRolesFromFunctionTags() throws IOException {
    try (PennParser parser =
        new PennParser(
            Fixtures.input("(S (NP-SBJ (NNS Oaks)) (VP (VBP are) (ADJP-PRD (JJ tall))))"))) {
      assertThat(Extraction.of(new PropBankTree(parser.next().tree(), List.of(), 1)).propositions())
          .containsExactly(
              new Proposition(1, List.of(new Bracket("ARG0", 0, 1), new Bracket("ARG1", 2, 3))));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SHARED,
        "(S (NP (PRP We)) (VP (VBP have) (RB not) (VP (VBN seen) (NP (VBG nesting) (NNS owls)))))",
        "(S (NP (PRP They)) (VP (VBD said) (SBAR (IN that) (S (NP (PRP she)) (VP (VBD left))))))",
        "(S (NP (PRP I)) (VP (VBP want) (S (VP (TO to) (VP (VB feed) (NP (PRP them)))))))"
      })
  void argumentsAreTheSameWithoutSpines(String tree) throws IOException {
    Derivation derivation = extract(tree);
    assertThat(arguments(Linkage.of(derivation).withoutSpines().derivation()))
        .isEqualTo(arguments(derivation))
        .isNotEmpty();
  }
}

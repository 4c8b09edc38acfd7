package org.spinney.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

class LemmaConventionsTest {
  /** Takes each word as form/lemma, with its UPOS after a star unless it is a pronoun. */
  private static List<Sentence> sentences(int count, String words) {
    return Collections.nCopies(
        count,
        new Sentence(
            Stream.of(words.split(" "))
                .map(word -> word.split("[/*]"))
                .map(
                    parts ->
                        new Word(
                            parts[0], parts[1], parts.length > 2 ? parts[2] : "PRON", null, null))
                .toList()));
  }

  private static List<Sentence> joined(List<Sentence> first, List<Sentence> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static final List<Sentence> NEW =
      sentences(250, "sich/sich ging/gehen*VERB es/es wir/wir");
  private static final List<Sentence> OLD =
      sentences(
          600,
          "sich/er|sie ging/geh#ging*VERB geht/geh#ging*VERB lief/lauf#lief*VERB es/es wir/wir ihr/ihr");

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theLargerPartGivesWayToTheOneThatIsLikeTheDevData(boolean oldFirst) {
    List<Sentence> harmonized =
        LemmaConventions.harmonize(
            oldFirst ? joined(OLD, NEW) : joined(NEW, OLD),
            sentences(1, "sich/sich ging/gehen*VERB lief/laufen*VERB es/es"));
    assertThat(harmonized.get(oldFirst ? 0 : harmonized.size() - 1).words())
        .extracting(Word::lemma)
        .containsExactly("sich", "gehen", "gehen", null, "es", "wir", "ihr");
    assertThat(harmonized).containsSequence(NEW);
  }

  @Test
  void aTreebankOfOneKindStaysAsItIsWhateverTheDevDataSays() {
    assertThat(LemmaConventions.harmonize(OLD, NEW)).isEqualTo(OLD);
    assertThat(LemmaConventions.harmonize(joined(OLD, NEW), List.of())).isEqualTo(joined(OLD, NEW));
  }
}

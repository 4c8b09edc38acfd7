package org.spinney.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

class BaseFormsTest {
  private static final BaseForms BASES =
      BaseForms.of(
          List.of(
              times(3, "leaf", "NOUN", "NN"),
              times(2, "leave", "NOUN", "NN"),
              times(9, "leave", "VERB", "VB"),
              times(9, "leaves", "NOUN", "NNS"),
              times(1, "lense", "NOUN", "NN")),
          Set.of(KnownLemmas.name(new Word("", null, "NOUN", "NNS", null))));

  private static Sentence times(int count, String form, String upos, String xpos) {
    return new Sentence(Collections.nCopies(count, new Word(form, null, upos, xpos, null)));
  }

  @Test
  void inflectedAndRareWordsAreNone() {
    assertThat(BASES.all()).containsExactlyInAnyOrder("leaf\tNOUN", "leave\tNOUN", "leave\tVERB");
  }

  @Test
  void aFormKeepsItsCommonestLemmaOrAllIfNoneIsAttested() {
    List<LexiconEntry> entries =
        Stream.of("leaves leave", "leaves leaf", "axes ax", "axes axis")
            .map(row -> new LexiconEntry(row.split(" ")[0], row.split(" ")[1], "NOUN"))
            .toList();
    assertThat(BASES.likeliest(entries))
        .extracting(LexiconEntry::lemma)
        .containsExactly("leaf", "ax", "axis");
  }
}

package org.spinney.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinney.Fixtures;
import org.spinney.store.ModelKind;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

class TaggerModelTest {
  private static final TaggerModel MODEL =
      Fixtures.english(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT);

  @Test
  void predictsEveryColumn() {
    assertThat(MODEL.tag(Sentence.of("The", "spinneys", "grew", ".")).word(2))
        .isEqualTo(new Word("spinneys", "spinney", "NOUN", "NNS", "Number=Plur"));
  }

  @Test
  void fillsWhatIsMissingToAgreeWithWhatIsGiven() {
    Sentence given =
        new Sentence(
            List.of(
                Word.of("The"),
                new Word("walks", null, "VERB", null, null),
                new Word("end", "END", null, "NN", null)));
    Sentence tagged = MODEL.tag(given);
    assertThat(tagged.word(2).xpos()).isEqualTo("VBZ");
    assertThat(tagged.word(3)).isEqualTo(new Word("end", "END", "NOUN", "NN", "Number=Sing"));
  }

  @Test
  void aGivenTagOverrulesTheOneThatAWordIsSureToHave() {
    Sentence given =
        new Sentence(List.of(new Word("the", null, "NOUN", null, null), Word.of("the")));
    Sentence tagged = MODEL.tag(given);
    assertThat(tagged.word(1).xpos()).startsWith("NN");
    assertThat(tagged.word(2).xpos()).isEqualTo("DT");
  }

  @Test
  void keepsATagThatItHasNeverSeen() {
    assertThat(
            MODEL
                .tag(new Sentence(List.of(new Word("oak", null, "TREE", null, null))))
                .word(1)
                .upos())
        .isEqualTo("TREE");
  }

  @ParameterizedTest
  @CsvSource({
    "grinned, VERB, VBD, grin",
    "gazed, VERB, VBD, gaze",
    "crept, VERB, VBD, creep",
    "Strode, VERB, VBD, stride",
    "ground, VERB, VBN, grind",
    "ground, VERB, VB, ground",
    "pruning, VERB, VBG, prune",
    "geese, NOUN, NNS, goose",
    "leaves, NOUN, NNS, leaf",
    "lenses, NOUN, NNS, lens",
    "oxen, NOUN, NNS, ox",
    "farthest, ADJ, JJS, far",
    "larches, NOUN, NNS, larch",
    "ﬂoods, NOUN, NNS, flood",
    "hedge\u00adrows, NOUN, NNS, hedgerow"
  })
  void aWordThatTheTreebankLacksGetsAnAttestedLemma(
      String form, String upos, String xpos, String lemma) {
    Sentence word = new Sentence(List.of(new Word(form, null, upos, xpos, null)));
    assertThat(MODEL.tag(word).word(1).lemma()).isEqualTo(lemma);
  }

  @ParameterizedTest
  @CsvSource({"😂😂, SYM", "❤️, SYM", "👩🏽‍🌾, SYM", "🇩🇪, SYM", "•, PUNCT"})
  void anEmojiIsASymbolUnlessItIsGivenAnotherTag(String form, String upos) {
    assertThat(MODEL.tag(Sentence.of(form, "What", "a", "day")).word(1).upos()).isEqualTo(upos);
    Sentence given = new Sentence(List.of(new Word(form, null, "VERB", null, null)));
    assertThat(MODEL.tag(given).word(1).xpos()).startsWith("VB");
  }

  @Test
  void pennEscapesAreTaggedAsTheirMarks() {
    assertThat(Fixtures.tagged("It is `` old '' -LRB- or was -RRB-").words())
        .filteredOn(word -> "PUNCT".equals(word.upos()))
        .extracting(word -> word.form() + " " + word.xpos())
        .containsExactly("`` ``", "'' ''", "-LRB- -LRB-", "-RRB- -RRB-");
  }

  @Test
  void onlyTheDocumentThatWasJustTaggedIsSparedTheCheckOfItsScheme() {
    TagScheme scheme = Fixtures.english(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT).scheme();
    List<Sentence> foreign =
        List.of(new Sentence(List.of(new Word("Owls", null, "NOUN", "N-pl", null))));

    scheme.noteOwn(foreign);
    assertThat(scheme.foreignTags(foreign).columns()).isEmpty();

    scheme.noteOwn(List.of(Fixtures.tagged("Owls hunt")));
    assertThat(scheme.foreignTags(foreign).columns()).containsExactly(TagColumn.XPOS);
  }
}

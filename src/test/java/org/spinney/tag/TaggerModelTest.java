package org.spinney.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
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
  void keepsATagThatItHasNeverSeen() {
    assertThat(
            MODEL
                .tag(new Sentence(List.of(new Word("oak", null, "TREE", null, null))))
                .word(1)
                .upos())
        .isEqualTo("TREE");
  }
}

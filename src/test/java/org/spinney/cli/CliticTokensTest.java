package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.api.Spinney;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.syntax.Arc;

/** Tokens that another segmenter has kept whole. */
class CliticTokensTest {
  private static final String TOKENS =
      "Mary's brother didn't sell the car .\nThere's a fox , and we’re sure it can't swim .\n";

  private static Run parse(Object... options) {
    return Run.reading(
        TOKENS,
        Stream.concat(Stream.of("parse", "--from", "tokenized"), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast", "neural"})
  void aTokenStaysWholeAndHasTheAnalysisOfItsHeadWord(String pipeline) throws IOException {
    List<ConllSentence> parsed = parse("--pipeline", pipeline, "--confidence").sentences();
    assertThat(Fixtures.spell(parsed.get(0)))
        .isEqualTo(
            "nmod:poss(brother, Mary's) nsubj(sell, brother) aux(sell, didn't) root(ROOT, sell) det(car, the) obj(sell, car) punct(sell, .)");
    assertThat(parsed.get(0).words().subList(0, 3))
        .extracting(row -> row.lemma() + " " + row.upos())
        .containsExactly("Mary PROPN", "brother NOUN", "do AUX");
    assertThat(Fixtures.spell(parsed.get(1)))
        .contains(
            "root(ROOT, There's)", "nsubj(There's, fox)", "nsubj(sure, we’re)", "aux(swim, can't)");
    assertThat(parsed.get(1).words().get(0).upos()).isEqualTo("VERB");
    try (Spinney plain = Spinney.pipeline(pipeline).load()) {
      assertThat(plain.parse(parsed.get(1).sentence().untagged(), 1).best())
          .isEqualTo(parsed.get(1).tree());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "neural"})
  void arcsToAndFromSuchTokensAreKept(String pipeline) throws IOException {
    String given = Fixtures.rows("1 Mary's 4 dep", "2 brother 3 dep", "3 didn't", "4 sell", "5 it");
    assertThat(
            Run.reading(
                    given,
                    "parse",
                    "--from",
                    "conllu",
                    "--pipeline",
                    pipeline,
                    "--keep-arcs",
                    "--k",
                    3)
                .sentences())
        .isNotEmpty()
        .allMatch(
            each -> each.arcs().containsAll(List.of(new Arc(4, 1, "dep"), new Arc(3, 2, "dep"))));
  }

  @Test
  void aParameterSplitsThemForGood() throws IOException {
    assertThat(parse("--set", "Segmenter.splitClitics=true").sentences().get(0).rows())
        .extracting(ConllRow::form)
        .startsWith("Mary's", "Mary", "'s", "brother", "didn't", "did", "n't", "sell");
  }

  @Test
  void xmiRecordsTheLanguageAndVersionOfItsModels() {
    assertThat(Run.reading("Owls hunt.", "parse", "--pipeline", "fast", "--to", "xmi").result())
        .contains(" language=\"en\"", "modelLanguage=\"en\"")
        .containsPattern("modelVersion=\"[0-9a-f]{8}\"");
  }
}

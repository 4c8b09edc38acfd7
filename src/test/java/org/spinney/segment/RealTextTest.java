package org.spinney.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.store.ModelKind;
import org.spinney.syntax.SurfaceToken;

/** The included model on text as people have it. A bar is a sentence break. */
class RealTextTest {
  private static final SegmenterModel MODEL =
      Fixtures.english(SegmenterModel.KIND, ModelKind.DEFAULT_VARIANT);

  private static String tokens(SegmenterModel model, String text) {
    return model.segment(text).sentences().stream()
        .map(
            tokens ->
                tokens.stream()
                    .flatMap(token -> token.words().stream())
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | "));
  }

  private static String tokens(String text) {
    return tokens(MODEL, text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Larch et al. ( 2007 ) counted them , cf. Figs. 4 and 5",
        "We asked Sgt. Holly and Prof. K. Rowan at Alder Pty. Ltd. for help",
        "It is approx. 12 km to Mt. Hazel , see Vol. 2 , pp. 7 ff. for more",
        "Cells of B. subtilis grew , i.e. they divided"
      })
  void anAbbreviationKeepsItsStopAndEndsNothing(String tokenized) {
    String text = tokenized.replace("( ", "(").replace(" )", ")").replace(" ,", ",");
    assertThat(tokens(text + ".")).isEqualTo(tokenized + " .");
  }

  @Test
  void aStarterAfterAnAbbreviationStillStartsASentence() {
    assertThat(tokens("We left at 6 p.m. They stayed. The answer was no. Nobody minded."))
        .matches(
            "We left at 6 p\\.m ?\\. \\| They stayed \\. \\| The answer was no \\. \\| Nobody minded \\.");
  }

  @Test
  void aQuotationAndItsSpeechTagAreOneSentence() {
    assertThat(tokens("\"Have you seen my hat?\" Peter demanded. “No!” Aunt Julia replied."))
        .isEqualTo("\" Have you seen my hat ? \" Peter demanded . | “ No ! ” Aunt Julia replied .");
    assertThat(tokens("\"Run!\" The dog barked. \"Why?\" He asked again."))
        .isEqualTo("\" Run ! \" | The dog barked . | \" Why ? \" | He asked again .");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It was a hard winter . ” | The river froze .",
        "We waited . | \" The boat is late . \" | Nobody moved .",
        "We waited . | « The boat is late . » | Nobody moved ."
      })
  void aQuotationMarkBetweenSpacesJoinsWhatItOpensOrCloses(String sentences) {
    assertThat(tokens(sentences.replace(" |", ""))).isEqualTo(sentences);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mayor Says Tax Rise Will Fund New Schools",
        "Police Hunt Man Who Stole Van As Driver Slept"
      })
  void aHeadlineIsOneSentence(String headline) {
    assertThat(tokens(headline)).isEqualTo(headline);
  }

  @Test
  void marksAroundADashOrAQuoteAreApart() {
    assertThat(tokens("It was late!--and cold;--so she said ‘an hour’, or ‘no’; we left"))
        .isEqualTo("It was late ! -- and cold ; -- so she said ‘ an hour ’ , or ‘ no ’ ; we left");
    assertThat(tokens("We got 'em in the '90s")).isEqualTo("We got 'em in the '90s");
  }

  @Test
  void rangesAreSplitButNotCodesOrDates() {
    assertThat(tokens("Children aged 7-11 pay 15%-20% less, so call 555-0142 by 2031-05-17"))
        .isEqualTo("Children aged 7 - 11 pay 15 % - 20 % less , so call 555-0142 by 2031-05-17");
    assertThat(tokens("The c21 strain died at 37 °C. pH values fell on 3-Feb-04."))
        .isEqualTo("The c21 strain died at 37 ° C . | pH values fell on 3-Feb-04 .");
  }

  @Test
  void aContractionBrokenAtALineEndIsMended() {
    assertThat(tokens("We could-\nn't stay")).isEqualTo("We could n't stay");
  }

  @Test
  void aUsersListAddsAbbreviations() throws IOException {
    String text = "We wrote to the Oberst. Linden answered.";
    assertThat(tokens(text)).contains("Oberst . | Linden");
    assertThat(
            tokens(
                MODEL.with(Abbreviations.ofList(Fixtures.input("# ranks\r\n\r\nOberst. \r\n"))),
                text))
        .contains("Oberst. Linden");
    assertThatThrownBy(() -> Abbreviations.ofList(Fixtures.input("a.\nb. c.\n")))
        .hasMessageStartingWith("test:2: expected one abbreviation");
  }

  @Test
  void itemsAndHeadingsAreSentencesWithTheirMarkersFirst() {
    assertThat(
            tokens(
                "## Jam making\nYou will need\n* ripe plums\n* some sugar\nNothing else goes in."))
        .isEqualTo(
            "## Jam making | You will need | * ripe plums | * some sugar | Nothing else goes in .");
    assertThat(tokens("a) wash them\nb) stone them and\n   boil them\n▪ stir"))
        .isEqualTo("a ) wash them | b ) stone them and boil them | ▪ stir");
    assertThat(tokens("9. Pick them\n10. Eat them")).isEqualTo("9 . Pick them | 10 . Eat them");
  }

  @Test
  void wrappingAParagraphChangesNothing() {
    String text =
        "The warden wrote to Anna Birch about the hedge on plot 12. She said - and she meant it - that "
            + "the County Council would pay for it in May. Nobody in Little Ashby believed a word of that.";
    for (int width = 20; width < 100; width++) {
      assertThat(tokens(text.replaceAll("(.{1," + width + "})( |$)", "$1\n")))
          .as("width " + width)
          .isEqualTo(tokens(text));
    }
  }

  @Test
  void aFootnoteMarkStaysWithTheSentenceBefore() {
    assertThat(
            tokens(
                "The mill closed in 1931.[7][8] It is a school now.[citation needed] Bats live there.¹² Owls do too."))
        .isEqualTo(
            "The mill closed in 1931 . [ 7 ] [ 8 ] | It is a school now . [ citation needed ] | Bats live there . ¹² | Owls do too .");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tree-warden+hedges@parish.example.org",
        "zoë_2@example.org",
        "https://example.org/a_(b)/c-d?e=f&g=1#h",
        "www.example.org/über-uns",
        "plants.example.ac.uk",
        "10.5555/ab-12.3",
        "D:\\maps\\old-wood.png",
        "~/notes/to-do",
        "/etc/hedge.d/rules",
        "src/main/Oak.java"
      })
  void anAddressIsOneToken(String address) {
    assertThat(tokens("Try %s, (or %<s) or %<s. It works.".formatted(address)))
        .isEqualTo("Try %s , ( or %<s ) or %<s . | It works .".formatted(address));
  }

  @Test
  void marksThatNoWordHasAreApartFromWords() {
    assertThat(tokens("Run!Then read [the notes](here) on `git log` now"))
        .isEqualTo("Run ! | Then read [ the notes ] ( here ) on ` git log ` now");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'", "’", "ʼ", "´", "`", "‘", "′"})
  void everyApostropheIsOneAndStaysAsItWasWritten(String mark) {
    assertThat(tokens("We'd've gone but Kim's van wouldn't've started".replace("'", mark)))
        .isEqualTo("We 'd 've gone but Kim 's van would n't 've started".replace("'", mark));
  }

  @Test
  void aWordBrokenAtALineEndIsMendedIfItIsKnown() {
    String text = "The hedge-\r\nrow and the ﬁelds are well-\nknown and pro\u00ad\ntected";
    assertThat(tokens(text)).isEqualTo("The hedgerow and the ﬁelds are well - known and protected");
    SurfaceToken mended = MODEL.segment(text).sentences().get(0).get(1);
    assertThat(text.substring(mended.begin(), mended.end())).isEqualTo("hedge-\r\nrow");
  }

  @Test
  void controlCharactersAndColourCodesAreSpace() {
    assertThat(tokens("\u001b[1;32mAll\u001b[0m tests\u0000 pass\u200e.\u001a"))
        .isEqualTo("All tests pass .");
    assertThat(tokens("\u202aWe won\u202c")).isEqualTo("We won");
  }

  @Property(tries = 500, seed = "3")
  void tokensAreInOrderAndLeaveOutNoLetter(@ForAll long seed) {
    List<String> pieces =
        List.of(
            "gov", "ern", "-\n", "\u00ad", "ﬁ", "\n", " ", ".", "[1]", "1. ", "• ", "a@b.org", "/",
            "'s", "´", "森", "。", "\u0301", ")", "?");
    Random random = new Random(seed);
    String text =
        random
            .ints(random.nextInt(25), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    int end = 0;
    for (SurfaceToken token :
        MODEL.segment(text).sentences().stream().flatMap(List::stream).toList()) {
      assertThat(text.substring(end, token.begin())).matches("[\\s\u00ad-]*");
      assertThat(token.end()).isGreaterThan(token.begin());
      end = token.end();
    }
    assertThat(text.substring(end)).isBlank();
  }
}

package org.spinney.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.assembly.Languages;
import org.spinney.format.ConllText;
import org.spinney.store.Catalogue;

class LanguageProfilesTest {
  private static final String GERMAN =
      "Der Fuchs schläft im Wald, während die Eulen leise über die Felder fliegen und nach Mäusen suchen.";
  private static final String ENGLISH =
      "The fox sleeps in the wood while the owls fly quietly over the fields and look for mice.";
  private static final String THAI =
      "สุนัขจิ้งจอกนอนหลับอยู่ในป่า ขณะที่นกฮูกบินอย่างเงียบเชียบเหนือทุ่งนาเพื่อหาหนู";

  private static LanguageProfiles included() throws IOException {
    return Languages.profiles(Catalogue.INCLUDED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de|" + GERMAN,
        "en|" + ENGLISH,
        "nl|De vos slaapt in het bos, terwijl de uilen stil over de velden vliegen.",
        "sv|Räven sover i skogen medan ugglorna flyger tyst över fälten och letar efter möss.",
        "pt|A raposa dorme na floresta enquanto as corujas voam em silêncio sobre os campos.",
        "es|El zorro duerme en el bosque mientras los búhos vuelan en silencio sobre los campos.",
        "ru|Лиса спит в лесу, пока совы тихо летают над полями и ищут мышей.",
        "uk|Лисиця спить у лісі, поки сови тихо літають над полями й шукають мишей.",
        "ja|狐は森の中で眠っています。",
        "zh|狐狸在森林里睡觉，而猫头鹰在田野上飞。"
      })
  void theIncludedProfilesIdentifyASentenceHoweverItIsComposed(String code, String text)
      throws IOException {
    assertThat(included().identify(text)).contains(code);
    assertThat(included().identify(Normalizer.normalize(text, Normalizer.Form.NFD))).contains(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " 12:30 !", "https://example.org/der/fuchs", THAI})
  void aTextWithoutWordsOrInAnUnknownScriptHasNoLanguage(String text) throws IOException {
    assertThat(included().identify(text)).isEmpty();
  }

  @Test
  void theChoiceCanBeNarrowed() throws IOException {
    assertThat(included().identify(GERMAN, List.of("nl", "fi"))).contains("nl");
  }

  @Test
  void onlyATextThatIsForeignThroughoutIsForeign() throws IOException {
    LanguageCheck check = new LanguageCheck(included(), "en");
    assertThat(List.of(GERMAN, (GERMAN + " ").repeat(100), THAI)).allMatch(check::isForeign);
    assertThat(
            List.of(
                ENGLISH,
                "Der Fuchs schläft im Wald.",
                (GERMAN + " ").repeat(20) + (ENGLISH + " ").repeat(20),
                "Wolfgang Schäuble, Jürgen Müller, Gerhard Schröder, Günther Oettinger and Friedrich Dürrenmatt came."))
        .noneMatch(check::isForeign);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void ninetyNineInAHundredTextsOfTwoHundredCharactersAreIdentified() throws IOException {
    LanguageProfiles profiles = included();
    LanguageCheck english = new LanguageCheck(profiles, "en");
    List<Boolean> right = new ArrayList<>();
    for (String code : profiles.languages()) {
      Path test =
          Fixtures.data(
              code.equals("en")
                  ? "ud/en_ewt-ud-test.conllu.gz"
                  : "languages/" + code + "-test.conllu.gz");
      String text = ConllText.of(Fixtures.conll(test)).text();
      for (int begin = 0; begin + 200 <= text.length(); begin += 200) {
        String stretch = text.substring(begin, begin + 200);
        right.add(profiles.identify(stretch).equals(Optional.of(code)));
        assertThat(code.equals("en") && english.isForeign(stretch)).as(stretch).isFalse();
      }
    }
    assertThat(Collections.frequency(right, true)).isGreaterThan(right.size() * 99 / 100);
  }
}

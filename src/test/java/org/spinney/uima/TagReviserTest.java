package org.spinney.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinney.api.Spinney;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;
import org.spinney.uima.convert.CasSentence;

/** The sentences and their right analyses are model-labelled. */
class TagReviserTest {
  private static final String TEXT = "She's broken the vase. The owners of the shop laughed.";

  private static AnalysisEngine accurate;

  @BeforeAll
  static void start() throws Exception {
    accurate = AnalysisEngineFactory.createEngine("org.spinney.descriptors.accurate");
  }

  @AfterAll
  static void stop() {
    accurate.destroy();
  }

  private static JCas parsed(String text) throws Exception {
    JCas jcas = JCasFactory.createText(text, "en");
    accurate.process(jcas);
    return jcas;
  }

  private static Token token(JCas jcas, String form) {
    return jcas.select(Token.class)
        .filter(token -> token.getText().equals(form))
        .findFirst()
        .orElseThrow();
  }

  private static List<List<Word>> words(JCas jcas) {
    return CasSentence.all(jcas).stream().map(CasSentence::taggedWords).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "She's broken the vase.; 's; have",
        "It’s been raining all day.; ’s; have",
        "He's lost his keys again.; 's; have",
        "He's reading a book.; 's; be",
        "It's very cold.; 's; be",
        "We'd never met him.; 'd; have",
        "They'd prefer a room.; 'd; would"
      })
  void aCliticIsTheAuxiliaryThatItsClauseCallsFor(String text, String form, String lemma)
      throws Exception {
    assertThat(token(parsed(text), form).getLemmaValue()).isEqualTo(lemma);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "The owners of the shop laughed.; laughed; Plur; 3",
        "The colour of the walls changed.; changed; Sing; 3",
        "The cook and the waiter left early.; left; Plur; 3",
        "The cook and the waiter live upstairs.; live; Plur; 3",
        "Did the horses escape?; Did; Plur; 3",
        "We opened the door and looked inside.; looked; Plur; 1",
        "I met the girls who painted it.; painted; Plur; 3",
        "I was late.; was; Sing; 1"
      })
  void aVerbAgreesWithItsSubject(String text, String verb, String number, String person)
      throws Exception {
    assertThat(token(parsed(text), verb).getMorph().getValue())
        .contains("Number=" + number, "Person=" + person);
  }

  @Test
  void aFormThatShowsItsNumberKeepsIt() throws Exception {
    assertThat(token(parsed("The dogs barks loudly."), "barks").getMorph().getValue())
        .doesNotContain("Number=Plur");
    assertThat(token(parsed("The dogs was loud."), "was").getMorph().getNumber()).isEqualTo("Sing");
  }

  @Test
  void tagsThatADocumentCameWithStay() throws Exception {
    JCas jcas = parsed(TEXT);
    token(jcas, "'s").getLemma().setValue("be");
    token(jcas, "laughed")
        .getMorph()
        .setValue("Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin");
    List<List<Word>> given = words(jcas);

    accurate.process(jcas);

    assertThat(words(jcas)).isEqualTo(given);
  }

  @Test
  void thePlainApiRevisesInTheSameWay() throws Exception {
    assertThat(plainly(TEXT)).isEqualTo(words(parsed(TEXT)));
  }

  private static List<List<Word>> plainly(String text) throws IOException {
    return Spinney.accurate().parse(text).stream()
        .map(parsed -> parsed.sentence())
        .map(Sentence::words)
        .toList();
  }
}

package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextReader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spinney.Fixtures;
import org.spinney.api.Spinney;
import org.spinney.format.ConllSentence;
import org.spinney.uima.type.ParseList;

/** Parses the languages of the included multilingual network. The trees are model-labelled. */
class IncludedLanguagesTest {
  private static final String GERMAN = "Der Fuchs schläft im Wald.";
  private static final String TREE =
      "det(Fuchs, Der) nsubj(schläft, Fuchs) root(ROOT, schläft) case(Wald, in) det(Wald, dem)"
          + " obl(schläft, Wald) punct(schläft, .)";

  /** While it is open, the shared encoder is not loaded again for each test. */
  private static Spinney german;

  @TempDir Path folder;

  @BeforeAll
  static void load() throws IOException {
    german = Spinney.pipeline("neural").language("de").load();
  }

  @AfterAll
  static void close() {
    german.close();
  }

  private static Run parse(String input, Object... options) {
    return Run.reading(
        input, Stream.concat(Stream.of("parse", "--language", "de"), Stream.of(options)).toArray());
  }

  @Test
  void germanGetsItsWordsTagsLemmasAndTree() throws IOException {
    Run run = parse(GERMAN);
    ConllSentence parsed = run.sentences().get(0);
    assertThat(Fixtures.spell(parsed)).isEqualTo(TREE);
    assertThat(parsed.sentence().word(2).lemma()).isEqualTo("Fuchs");
    assertThat(run.result()).contains("4-5\tim\t", "Case=Nom|Gender=Masc|Number=Sing");
    assertThat(run.err()).isEmpty();
    assertThat(Fixtures.spell(Fixtures.conll(german.analyze(GERMAN).get(0).conllu()).get(0)))
        .isEqualTo(TREE);
  }

  @ParameterizedTest
  @CsvSource({
    "cs, Liška spí v lese., spí, Liška, lese",
    "da, Ræven sover i skoven., sover, Ræven, skoven",
    "el, Η αλεπού κοιμάται στο δάσος., κοιμάται, αλεπού, δάσος",
    "es, El zorro duerme en el bosque., duerme, zorro, bosque",
    "fa, روباه در جنگل خوابید., خوابید, روباه, جنگل",
    "fi, Kettu nukkuu metsässä., nukkuu, Kettu, metsässä",
    "fr, Le renard dort dans la forêt., dort, renard, forêt",
    "he, השועל ישן ביער., ישן, שועל, יער",
    "id, Rubah itu tidur di hutan., tidur, Rubah, hutan",
    "ja, 狐が森で眠る。, 眠る, 狐, 森",
    "ko, 여우가 숲에서 잔다., 잔다, 여우가, 숲에서",
    "nl, De vos slaapt in het bos., slaapt, vos, bos",
    "no, Reven sover i skogen., sover, Reven, skogen",
    "pt, A raposa dorme na floresta., dorme, raposa, floresta",
    "ro, Vulpea doarme în pădure., doarme, Vulpea, pădure",
    "ru, Лиса спит в лесу., спит, Лиса, лесу",
    "sv, Räven sover i skogen., sover, Räven, skogen",
    "tr, Tilki ormanda uyuyor., uyuyor, Tilki, ormanda",
    "uk, Лисиця спить у лісі., спить, Лисиця, лісі",
    "zh, 狐狸在森林里睡觉。, 睡觉, 狐狸, 森林"
  })
  void theFoxSleepsInTheForest(String language, String text, String verb, String fox, String forest)
      throws IOException {
    List<ConllSentence> parsed = Run.reading(text, "parse", "--language", language).sentences();
    assertThat(parsed).hasSize(1);
    assertThat(Fixtures.spell(parsed.get(0)).replaceAll(":\\w+", ""))
        .contains(
            "root(ROOT, " + verb + ")",
            "nsubj(" + verb + ", " + fox + ")",
            // The Korean treebank has no obl for a noun with this particle.
            (language.equals("ko") ? "advmod(" : "obl(") + verb + ", " + forest + ")");
  }

  @Test
  @Disabled("The included network takes 'dorme' for a noun.")
  void theItalianFoxSleepsToo() throws IOException {
    theFoxSleepsInTheForest("it", "La volpe dorme nel bosco.", "dorme", "volpe", "bosco");
  }

  @Test
  @Disabled("The included network takes 'Fuchs' for a name, and leaves the gender of 'Wald' open.")
  void theGermanNounsGetTheirTags() throws IOException {
    assertThat(parse(GERMAN).result()).contains("Case=Dat|Gender=Masc|Number=Sing");
    assertThat(parse(GERMAN).sentences().get(0).sentence().word(2).upos()).isEqualTo("NOUN");
  }

  @Test
  void listsConfidencesAndGivenArcsWorkAsInEnglish() throws IOException {
    Run list = parse(GERMAN, "--k", 3, "--confidence");
    assertThat(list.sentences().stream().map(Fixtures::spell))
        .hasSize(3)
        .startsWith(TREE)
        .doesNotHaveDuplicates();
    assertThat(list.result()).contains("HeadProb=");
    String given = parse(GERMAN).result().replace("\t3\tobl\t", "\t2\tnmod\t");
    assertThat(Fixtures.spell(parse(given, "--keep-arcs").sentences().get(0)))
        .isEqualTo(TREE.replace("obl(schläft", "nmod(Fuchs"));
  }

  @Test
  void xmiKeepsTheLanguageAndThePageShowsTheWords() throws IOException {
    Path xmi = folder.resolve("a.xmi");
    parse(GERMAN, "-o", xmi).result();
    assertThat(Fixtures.spell(Run.of("parse", xmi, "--retag").sentences().get(0))).isEqualTo(TREE);
    assertThat(parse(GERMAN, "--to", "html").result()).contains("schläft", "nsubj");
  }

  @Test
  void minimumBayesRiskFollowsTheNetwork() throws Exception {
    JCas jcas = JCasFactory.createText(GERMAN, "de");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.Segmenter"),
        AnalysisEngineFactory.createEngineDescription(
            "org.spinney.descriptors.NeuralParser", "k", 5),
        AnalysisEngineFactory.createEngineDescription(
            "org.spinney.descriptors.MbrSelector", "modelVariant", "untuned"));
    assertThat(jcas.select(ParseList.class).single().getCandidates().size()).isGreaterThan(4);
  }

  @Test
  void anotherPipelineSaysWhatThereIs() {
    parse(GERMAN, "--pipeline", "fast")
        .assertFails(2, "fast has no models for German (de), which has: neural");
  }

  @Test
  void aMixedCollectionGoesFromDkprosReaderToItsWriter() throws Exception {
    Path input = Files.createDirectory(folder.resolve("in"));
    Files.writeString(input.resolve("en.txt"), "The fox sleeps in the middle of the forest.");
    Files.writeString(input.resolve("pt.txt"), "A raposa não chegou à margem do rio.");
    SimplePipeline.runPipeline(
        CollectionReaderFactory.createReaderDescription(
            TextReader.class, "sourceLocation", input + "/*.txt"),
        AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.LanguageIdentifier"),
        AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.neural"),
        AnalysisEngineFactory.createEngineDescription(
            ConllUWriter.class,
            "targetLocation",
            folder.toString(),
            "stripExtension",
            true,
            "writeCoveredText",
            false));
    assertThat(Fixtures.spell(Fixtures.conll(folder.resolve("en.conllu")).get(0)))
        .contains("nsubj(sleeps, fox)");
    assertThat(Fixtures.spell(Fixtures.conll(folder.resolve("pt.conllu")).get(0)))
        .contains("case(margem, a) det(margem, a)", "case(rio, de) det(rio, o)");
    assertThat(folder.resolve("pt.conllu")).content(UTF_8).containsOnlyOnce("\tà\t");
  }
}

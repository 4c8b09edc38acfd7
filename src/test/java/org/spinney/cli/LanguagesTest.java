package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.api.Analysis;
import org.spinney.api.Spinney;
import org.spinney.corpus.CorpusParser;
import org.spinney.format.ConllSentence;
import org.spinney.uima.type.ParseList;

/** Trains two invented languages together, and chooses between them in each way that there is. */
class LanguagesTest {
  private static final String GERMAN =
      "Der Fuchs schläft im Wald, während die Eulen leise über die Felder fliegen und nach Mäusen suchen.";
  private static final Map<String, String> GOLD =
      Map.of("qaa", ToyTreebank.conllu(8, 2, false), "qab", ToyTreebank.sister(8, 3));

  @TempDir static Path trained;
  @TempDir Path folder;

  private static Path models() {
    return trained.resolve("models");
  }

  @BeforeAll
  static void train() throws IOException {
    Files.writeString(trained.resolve("qaa.conllu"), ToyTreebank.conllu(100, 1, false));
    Files.writeString(trained.resolve("qab.conllu"), ToyTreebank.sister(100, 1));
    Run.of(
            "train",
            "--pipeline",
            "fast",
            "--train",
            treebank("qaa"),
            "--train",
            treebank("qab"),
            "--dev",
            treebank("qab"),
            "-o",
            models())
        .result();
  }

  private static String treebank(String code) {
    return code + "=" + trained.resolve(code + ".conllu");
  }

  private static String text(String code) throws IOException {
    return ToyTreebank.text(GOLD.get(code));
  }

  private static void assertRight(String code, List<ConllSentence> parsed) throws IOException {
    List<ConllSentence> gold = Fixtures.conll(GOLD.get(code));
    assertThat(parsed.stream().map(LanguagesTest::essence))
        .containsExactlyElementsOf(gold.stream().map(LanguagesTest::essence).toList());
  }

  private static String essence(ConllSentence sentence) {
    return sentence.rows().stream().map(row -> row.id() + " " + row.form()).toList()
        + Fixtures.spell(sentence);
  }

  @ParameterizedTest
  @ValueSource(strings = {"qaa", "qab"})
  void aLanguageIsChosenByItsCode(String code) throws IOException {
    Run run = Run.reading(text(code), "parse", "--model", models(), "--language", code);
    assertRight(code, run.sentences());
    assertThat(run.err()).isEmpty();
    try (Spinney parser = Spinney.pipeline("fast").models(models()).language(code).load()) {
      assertRight(
          code,
          Fixtures.conll(
              parser.analyze(text(code)).stream()
                  .map(Analysis::conllu)
                  .collect(Collectors.joining())));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "conllu"})
  void autoDecidesForEachFile(String ending) throws IOException {
    Path input = Files.createDirectory(folder.resolve("in"));
    for (Map.Entry<String, String> gold : GOLD.entrySet()) {
      Files.writeString(
          input.resolve(gold.getKey() + "." + ending),
          ending.equals("txt") ? text(gold.getKey()) : gold.getValue());
    }
    assertThat(
            new CorpusParser()
                .models(models())
                .language("auto")
                .retag(true)
                .threads(2)
                .parse(input, folder.resolve("out")))
        .isEmpty();
    for (String code : GOLD.keySet()) {
      assertRight(code, Fixtures.conll(folder.resolve("out/" + code + ".conllu")));
    }
  }

  @Test
  void xmiRecordsTheLanguageAndIsParsedInItAgain() throws IOException {
    Path xmi = folder.resolve("a.xmi");
    Run.reading(text("qab"), "parse", "--model", models(), "--language", "auto", "-o", xmi)
        .result();
    assertThat(xmi).content().contains("language=\"qab\"");
    assertRight("qab", Run.of("parse", xmi, "--model", models(), "--retag").sentences());
  }

  @Test
  void askingForWhatIsMissingSaysWhatThereIs() {
    Run.of("parse", "--model", models(), "--language", "pl")
        .assertFails(
            2, "no models for Polish (pl); train some, or choose one of these languages: qaa, qab");
    Run.of("parse", "--model", models(), "--language", "qaa", "--pipeline", "accurate")
        .assertFails(2, "accurate has no models for 'qaa', which has: fast");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Spinney.pipeline("spinal").models(models()).language("qab").load())
        .withMessageContaining("which has: fast");
  }

  @Test
  void textInAnotherLanguageIsParsedWithOneWarning() throws IOException {
    Run german =
        Run.reading((GERMAN + "\n\n").repeat(600), "parse", "--pipeline", "fast", "--threads", 2);
    assertThat(german.status()).isZero();
    assertThat(german.err())
        .hasLineCount(1)
        .contains("seems to be in German (de), but is parsed as English (en)", "--language");
    assertThat(Run.reading(text("qab"), "parse", "--model", models(), "--language", "qaa").err())
        .contains("seems to be in 'qab'");
    assertThat(Run.of("parse", "examples/woods.txt", "--pipeline", "fast").err()).isEmpty();
  }

  @Test
  void trainingRefusesTreebanksWhoseLanguagesDoNotFit() {
    Path file = trained.resolve("qaa.conllu");
    Run.of("train", "--train", file, "--train", treebank("qab"), "-o", folder)
        .assertFails(2, "each need a language");

    Run.of("train", "--train", treebank("qaa"), "--dev", treebank("qab"), "-o", folder)
        .assertFails(2, "no training data");
    Run.of("train", "--train", treebank("qaa"), "-o", models())
        .assertFails(2, "also has models for qab");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMixedCollectionGoesFromDkprosReaderToItsWriter() throws Exception {
    Path input = Files.createDirectory(folder.resolve("in"));
    for (String code : GOLD.keySet()) {
      Files.writeString(input.resolve(code + ".txt"), text(code));
    }
    SimplePipeline.runPipeline(
        CollectionReaderFactory.createReaderDescription(
            TextReader.class, "sourceLocation", input + "/*.txt"),
        engine("LanguageIdentifier"),
        engine("fast"),
        AnalysisEngineFactory.createEngineDescription(
            ConllUWriter.class,
            "targetLocation",
            folder.toString(),
            "stripExtension",
            true,
            "writeCoveredText",
            false));
    for (String code : GOLD.keySet()) {
      assertRight(code, Fixtures.conll(folder.resolve(code + ".conllu")));
    }
    assertThat(folder.resolve("qab.conllu")).content(UTF_8).contains("3-4\tω\t", "4\tεμ\t");
  }

  private static AnalysisEngineDescription engine(String name) throws Exception {
    return AnalysisEngineFactory.createEngineDescription(
        "org.spinney.descriptors." + name, "modelLocation", models().toString());
  }

  @ParameterizedTest
  @CsvSource({"true,fr", "false,de"})
  void theIdentifierKeepsAGivenLanguageUnlessToldOtherwise(boolean keep, String expected)
      throws Exception {
    JCas jcas = JCasFactory.createText(GERMAN, "fr");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription(
            "org.spinney.descriptors.LanguageIdentifier", "keepLanguage", keep));
    assertThat(jcas.getDocumentLanguage()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "accurate", "neural", "constituents", "spinal"})
  void aPipelineCanPassOverALanguageWithoutModelsAndGoOn(String pipeline) throws Exception {
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            "org.spinney.descriptors." + pipeline, "skipUnknownLanguages", true);
    JCas polish = JCasFactory.createText("Lis śpi w lesie.", "pl");
    JCas english = JCasFactory.createText("The fox sleeps.", "en");
    engine.process(polish);
    engine.process(english);
    engine.destroy();
    assertThat(polish.select(Token.class).count()).isZero();
    assertThat(english.select(ParseList.class).count()).isOne();
  }

  @Test
  void infoListsEachLanguageWithItsPipelinesAndScores() {
    assertThat(Run.of("info", models()).result())
        .contains(
            "qaa\n  pipelines with all their files: fast\n  language: 'qaa'", "kind: identifier");
    assertThat(Run.of("info").result())
        .contains("language: English (en)\n  its network's scores on dev data");
  }
}

package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.api.Analysis;
import org.spinney.api.Spinney;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.Deps;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.Sentence;
import org.spinney.train.Treebank;
import org.spinney.uima.ArcRecorder;
import org.spinney.uima.MstParser;
import org.spinney.uima.TreeVoter;

/** Enhanced graphs and constituency comments. The trees in these tests are model-labelled. */
class EnhancedTest {
  private static final String BILL = "The bill was signed by the president and vetoed by nobody.";
  private static final String ENHANCER = "descriptors/Enhancer.xml";

  @TempDir Path folder;

  private static List<String> arcs(ConllSentence sentence) {
    Sentence words = sentence.sentence();
    return Deps.graph(sentence).arcs().stream()
        .map(
            arc ->
                "%s(%s, %s)"
                    .formatted(
                        arc.label(),
                        arc.head() == 0 ? "ROOT" : words.word(arc.head()).form(),
                        words.word(arc.dependent()).form()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        BILL + "; nsubj:pass(vetoed, bill)",
        BILL + "; conj:and(signed, vetoed)",
        "We saw owls, foxes and badgers in the wood.; obj(saw, badgers)",
        "We saw owls, foxes and badgers in the wood.; conj:and(owls, foxes)",
        "She stayed at home because of the rain.; obl:because_of(stayed, rain)",
        "She asked him to leave.; nsubj:xsubj(leave, him)",
        "She promised to leave and to return.; nsubj:xsubj(return, She)",
        "I know the man who lives there.; nsubj(lives, man)",
        "I know the man who lives there.; ref(man, who)",
        "This is the house in which we live.; obl:in(live, house)",
        "I liked the book you wrote.; obj(wrote, book)"
      })
  void eachKindOfEnhancementIsMade(String text, String arc) throws IOException {
    assertThat(arcs(Run.reading(text, "parse", "--enhanced").sentences().get(0))).contains(arc);
  }

  @Test
  void theBasicTreesStayAndEachTreeOfAListGetsItsOwnGraph() throws IOException {
    List<ConllSentence> enhanced =
        Run.reading(BILL, "parse", "--k", 4, "--confidence", "--enhanced").sentences();

    assertThat(enhanced.stream().map(ConllSentence::withoutDerivedArcs))
        .containsExactlyElementsOf(
            Run.reading(BILL, "parse", "--k", 4, "--confidence").sentences());
    assertThat(enhanced)
        .hasSize(4)
        .allSatisfy(
            tree -> {
              assertThat(arcs(tree))
                  .isEqualTo(
                      arcs(
                          Run.reading(
                                  tree.withoutDerivedArcs().block(),
                                  "parse",
                                  "--from",
                                  "conllu",
                                  "--pipeline",
                                  ENHANCER)
                              .sentences()
                              .get(0)));
              for (ConllRow word : tree.words()) {
                assertThat(word.misc().replaceFirst(".*DepsProb=", "").split(","))
                    .hasSameSizeAs(Deps.arcs(word))
                    .allMatch(number -> Double.parseDouble(number) <= 1);
              }
            });
  }

  @Test
  void thePlainApiAndJsonGiveTheSameGraphAndProbabilities() throws IOException {
    Spinney parser = Spinney.pipeline("accurate").enhanced(true).load();
    Analysis analysis = parser.analyze(BILL).get(0);
    DependencyGraph graph = analysis.enhanced().orElseThrow();
    JsonNode written =
        new ObjectMapper()
            .readTree(
                Run.reading(BILL, "parse", "--enhanced", "--confidence", "--to", "jsonl").result())
            .at("/sentences/0/enhanced");

    assertThat(written)
        .hasSameSizeAs(graph.arcs())
        .allSatisfy(
            arc ->
                assertThat(
                        graph.probability(
                            new Arc(
                                arc.get("head").asInt(),
                                arc.get("dependent").asInt(),
                                arc.get("deprel").asText())))
                    .isCloseTo(arc.get("probability").asDouble(), within(1e-5)));
    assertThat(graph.probability(new Arc(9, 2, "nsubj:pass")))
        .isPositive()
        .isLessThanOrEqualTo(analysis.headProbability(9).orElseThrow());
    assertThat(parser.enhance(analysis.sentence(), analysis.tree()).arcs()).isEqualTo(graph.arcs());
    assertThat(Run.reading(BILL, "parse", "--enhanced").result()).endsWith(analysis.conllu());
  }

  @Test
  void keptArcsGetANewGraphInPlaceOfTheOld() throws IOException {
    List<ConllSentence> enhanced =
        Run.of("parse", Fixtures.CONLLU, "--keep-arcs", "--enhanced").sentences();

    assertThat(enhanced.stream().map(ConllSentence::tree))
        .containsExactlyElementsOf(
            Fixtures.conll(Fixtures.CONLLU).stream().map(ConllSentence::tree).toList());
    assertThat(enhanced.stream().flatMap(sentence -> sentence.rows().stream()))
        .noneMatch(row -> row.id().contains(".") || row.deps().contains("."))
        .allMatch(row -> row.isRange() || row.deps().contains(":"));
  }

  @Test
  void dkprosWriterWritesTheGraphAndLaterStagesPassOverIt() throws Exception {
    JCas jcas = JCasFactory.createText(BILL, "en");
    DocumentMetaData.create(jcas).setDocumentId("doc");
    AnalysisEngineDescription enhancer =
        AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.Enhancer");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.accurate"),
        enhancer,
        AnalysisEngineFactory.createEngineDescription(
            ArcRecorder.class, ArcRecorder.PARAM_PARSER, "recorded"),
        AnalysisEngineFactory.createEngineDescription(
            TreeVoter.class, TreeVoter.PARAM_PARSERS, new String[] {"recorded"}),
        enhancer,
        AnalysisEngineFactory.createEngineDescription(
            MstParser.class, MstParser.PARAM_KEEP_ARCS, true),
        enhancer,
        AnalysisEngineFactory.createEngineDescription(
            ConllUWriter.class, "targetLocation", folder.toString()));

    ConllSentence wanted = Run.reading(BILL, "parse", "--enhanced").sentences().get(0);
    ConllSentence written = Fixtures.conll(folder.resolve("doc.conllu")).get(0);
    assertThat(written.tree()).isEqualTo(wanted.tree());
    assertThat(written.words().stream().map(ConllRow::deps))
        .containsExactlyElementsOf(wanted.words().stream().map(ConllRow::deps).toList());
  }

  @Test
  void aTreebankWithDepsTeachesItsOwnSpellingAndEvalScoresIt() throws IOException {
    String own =
        Run.reading(
                (BILL + " Owls hunt in the wood and sleep in trees. ").repeat(20),
                "parse",
                "--enhanced")
            .result()
            .replace("obl:in", "obl:inside")
            .replace("conj:and", "conj");
    Path treebank = Files.writeString(folder.resolve("own.conllu"), own);
    Path models = folder.resolve("models");
    Run.of("train", "--pipeline", "fast", "--train", treebank, "-o", models).result();
    Run.of(
            "parse",
            treebank,
            "--model",
            models,
            "--keep-arcs",
            "--enhanced",
            "-o",
            folder.resolve("ours.conllu"))
        .result();
    Run.of("parse", treebank, "--keep-arcs", "--enhanced", "-o", folder.resolve("english.conllu"))
        .result();

    assertThat(Run.of("eval", treebank, folder.resolve("ours.conllu")).f1("ELAS")).isEqualTo(100);
    Run english = Run.of("eval", treebank, folder.resolve("english.conllu"));
    assertThat(english.f1("EULAS")).isEqualTo(100);
    assertThat(english.f1("ELAS")).isCloseTo(100 * 20.0 / 24, within(0.01));
  }

  @Test
  void whatCannotBeEnhancedIsRefusedOrWarnedOf() throws IOException {
    Run.reading(BILL, "parse", "--enhanced", "--pipeline", "constituents")
        .assertFails(2, "need a dependency parser");
    Run.reading(BILL, "parse", "--enhanced", "--to", "conllx")
        .assertFails(2, "--enhanced needs --to conllu");
    Run.reading(
            Fixtures.rows("1 Owls 2 nsubj", "2 hunt 0 root", "3 mice"),
            "parse",
            "--from",
            "conllu",
            "--pipeline",
            ENHANCER)
        .assertFails(1, "<stdin>:1: ");
    Path basic =
        Files.writeString(
            folder.resolve("basic.conllu"),
            Fixtures.rows("1 Owls 2 SB", "2 hunt 0 ROOT", "3 mice 2 OA"));
    Run.of("train", "--pipeline", ENHANCER, "--train", basic, "-o", folder.resolve("models"))
        .assertFails(1, "DEPS column");
    assertThat(Run.of("parse", basic, "--pipeline", ENHANCER).err())
        .contains("has not learned, such as 'SB'");
  }

  @Test
  void constituentsGoIntoACommentAndAreReadBack() throws IOException {
    String text = "The owl (a tawny one) hunted voles.";
    String brackets = Run.reading(text, "parse", "--pipeline", "neural-constituents").result();
    Run both = Run.reading(text, "parse", "--pipeline", "neural-constituents", "--enhanced");
    Path file = Files.writeString(folder.resolve("both.conllu"), both.result());

    assertThat(both.sentences().get(0).comment("constituency")).isEqualTo(brackets.strip());
    assertThat(Run.of("parse", file, "--pipeline", ENHANCER, "--to", "ptb").result())
        .isEqualTo(brackets);
    assertThat(Run.of("parse", file, "--keep-arcs").result()).isEqualTo(both.result());
    assertThat(
            Run.of("eval", Files.writeString(folder.resolve("gold.mrg"), brackets), file)
                .figure("Bracketing FMeasure *="))
        .isEqualTo(100);
    assertThat(Treebank.readTrees(file, null).size()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(ROOT (NN Owls))", "(ROOT (S (NN Owls) (VB hunt)", "none"})
  void aCommentThatIsNoTreeOfItsSentenceGoesThroughWithAWarning(String brackets)
      throws IOException {
    Run run =
        Run.reading(
            "# constituency = " + brackets + "\n" + Fixtures.rows("1 Owls", "2 hunt"),
            "parse",
            "--pipeline",
            "fast");

    assertThat(run.sentences().get(0).comment("constituency")).isEqualTo(brackets);
    assertThat(run.err())
        .contains(
            "<stdin>:1: the comment 'constituency' is not one tree over the sentence's 2 words");
  }

  @ParameterizedTest
  @CsvSource({"en,ud/en_ewt-ud,99.4", "cs,languages/cs,98.4", "nl,languages/nl,99"})
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void goldTreesGetTheirTreebanksGraphs(String language, String treebank, double floor) {
    Path test = Fixtures.data(treebank + "-test.conllu.gz");
    Path output = folder.resolve("enhanced.conllu");
    Run.of("parse", test, "--pipeline", ENHANCER, "--language", language, "-o", output).result();

    assertThat(Run.of("eval", test, output).f1("ELAS")).isGreaterThan(floor);
  }

  @Test
  void theConstituencyCommentIsInComposedCharacters() throws IOException {
    ConllSentence parsed =
        Run.reading(
                "Zoe\u0308 sleeps.", "parse", "--pipeline", "constituents-fast", "--to", "conllu")
            .sentences()
            .get(0);
    assertThat(parsed.comment("constituency")).contains(" Zoë)");
  }
}

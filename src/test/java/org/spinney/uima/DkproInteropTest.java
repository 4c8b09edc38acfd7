package org.spinney.uima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.AMOD;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DET;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NSUBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.util.XMLInputSource;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.syntax.Arc;
import org.spinney.uima.convert.Arcs;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.Segments;
import org.spinney.uima.type.ArcConfidence;
import org.spinney.uima.type.ParseCandidate;
import org.spinney.uima.type.ParseList;

class DkproInteropTest {
  @TempDir Path folder;

  private static AnalysisEngineDescription descriptor(String name) throws Exception {
    return UIMAFramework.getXMLParser()
        .parseAnalysisEngineDescription(new XMLInputSource("descriptors/" + name + ".xml"));
  }

  private static JCas text(String text) throws Exception {
    return JCasFactory.createText(text, "en");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reranked", "accurate"})
  void stockUimaRunsAPipelineBetweenDkprosReaderAndWriter(String pipeline) throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("in.conllu"),
            Fixtures.rows("1 The 0 root", "2 cat 1 dep", "3 sleeps 1 dep", "4 . 1 dep"));
    AnalysisEngine parser = UIMAFramework.produceAnalysisEngine(descriptor(pipeline));
    AnalysisEngine writer =
        AnalysisEngineFactory.createEngine(
            ConllUWriter.class,
            "targetLocation",
            folder.resolve("out").toString(),
            "stripExtension",
            true);
    JCas jcas = parser.newJCas();
    CollectionReaderFactory.createReader(
            ConllUReader.class, "sourceLocation", input.toString(), "language", "en")
        .getNext(jcas.getCas());
    parser.process(jcas);
    writer.process(jcas);
    assertThat(jcas.select(Dependency.class).count()).isEqualTo(4);
    assertThat(Fixtures.spell(Fixtures.conll(folder.resolve("out/in.conllu")).get(0)))
        .isEqualTo("det(cat, The) nsubj(sleeps, cat) root(ROOT, sleeps) punct(sleeps, .)");
  }

  @Test
  void dkprosWriterWritesOurMultiwordTokens() throws Exception {
    JCas jcas = text("We didn't go.");
    DocumentMetaData.create(jcas).setDocumentId("doc");
    SimplePipeline.runPipeline(
        jcas,
        descriptor("fast"),
        AnalysisEngineFactory.createEngineDescription(
            ConllUWriter.class, "targetLocation", folder.toString()));
    assertThat(Fixtures.conll(folder.resolve("doc.conllu")).get(0).rows())
        .extracting(row -> row.id() + " " + row.form())
        .containsExactly("1 We", "2-3 didn't", "2 did", "3 n't", "4 go", "5 .");
  }

  @Test
  void ourTaggerFollowsDkprosSegmenter() throws Exception {
    JCas jcas = text("The owls hunted. They were hungry.");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription(BreakIteratorSegmenter.class),
        descriptor("PosTagger"));
    assertThat(jcas.select(Token.class).asList())
        .extracting(token -> token.getLemmaValue() + "/" + token.getPos().getType().getShortName())
        .containsExactly(
            "the/POS_DET",
            "owl/POS_NOUN",
            "hunt/POS_VERB",
            "./POS_PUNCT",
            "they/POS_PRON",
            "be/POS_AUX",
            "hungry/POS_ADJ",
            "./POS_PUNCT");
    assertThat(jcas.select(Token.class).get(1).getMorph().getNumber()).isEqualTo("Plur");
  }

  @ParameterizedTest
  @ValueSource(strings = {"writeToken", "writeSentence"})
  void ourSegmenterAddsTheLayerThatAnotherLeftOut(String omitted) throws Exception {
    JCas jcas = text("The owls hunted. They were hungry.");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription(BreakIteratorSegmenter.class, omitted, false),
        descriptor("Segmenter"));
    assertThat(CasSentence.all(jcas))
        .extracting(sentence -> sentence.tokens().size())
        .containsExactly(4, 4);
  }

  @Test
  void parsingTwiceLeavesOneListAndOneArcForEachToken() throws Exception {
    JCas jcas = text("  The cat\r\nsleeps in the old wood.");
    SimplePipeline.runPipeline(
        jcas,
        descriptor("fast"),
        AnalysisEngineFactory.createEngineDescription(MstParser.class, MstParser.PARAM_K, 7));
    assertThat(jcas.select(Dependency.class).asList())
        .extracting(Dependency::getCoveredText)
        .containsExactly("The", "cat", "sleeps", "in", "the", "old", "wood", ".");
    assertThat(jcas.select(ParseList.class).single().getCandidates().size()).isEqualTo(7);
    ROOT root = jcas.select(ROOT.class).single();
    assertThat(root.getGovernor()).isSameAs(root.getDependent());
  }

  @Test
  void theSelectorOrdersByRiskAndGivesEveryArcAConfidence() throws Exception {
    JCas jcas = text("I saw a man on the hill with a telescope.");
    SimplePipeline.runPipeline(jcas, descriptor("reranked"));
    List<ParseCandidate> candidates =
        jcas.select(ParseList.class).single().getCandidates().stream().toList();
    assertThat(candidates.stream().mapToDouble(ParseCandidate::getRisk).toArray())
        .hasSizeBetween(50, 51)
        .isSorted();
    assertThat(candidates.stream().mapToDouble(ParseCandidate::getProbability).sum())
        .isCloseTo(1, within(1e-9));
    assertThat(jcas.select(ArcConfidence.class).asList())
        .hasSize(11)
        .allMatch(arc -> arc.getProbability() > 0 && arc.getProbability() < 1);
    assertThat(jcas.select(Dependency.class).count()).isEqualTo(11);
  }

  @ParameterizedTest
  @CsvSource({"Reranker,MstParser", "MbrSelector,a parser"})
  void aStageWithoutAListNamesTheMissingComponent(String stage, String missing) throws Exception {
    JCas jcas = text("Owls hunt.");
    assertThatThrownBy(
            () -> SimplePipeline.runPipeline(jcas, descriptor("Segmenter"), descriptor(stage)))
        .hasRootCauseMessage(
            stage + ": the sentence \"Owls hunt .\" has no ParseList; run " + missing + " first");
  }

  @ParameterizedTest
  @CsvSource({
    "nsubj,NSUBJ",
    "amod,AMOD",
    "det,DET",
    "obj,DOBJ",
    "aux,AUX0",
    "nsubj:pass,NSUBJPASS",
    "nsubj:outer,NSUBJ",
    "aux:q,AUX0",
    "nmod:poss,POSS",
    "obl,Dependency",
    "root,Dependency",
    "PRT,Dependency"
  })
  void anArcHasTheSubtypeOfItsLabel(String label, String type) throws Exception {
    JCas jcas = text("Owls hunt");
    SimplePipeline.runPipeline(jcas, descriptor("Segmenter"));
    Arcs.add(jcas, jcas.select(Token.class).asList(), new Arc(2, 1, label));
    Dependency arc = jcas.select(Dependency.class).single();
    assertThat(arc.getClass().getSimpleName()).isEqualTo(type);
    assertThat(arc.getDependencyType()).isEqualTo(label);
  }

  @Test
  void aParsersArcsAreFoundByTheirSubtypes() throws Exception {
    JCas jcas = text("The old cat sleeps.");
    SimplePipeline.runPipeline(jcas, descriptor("fast"));
    assertThat(
            Stream.of(DET.class, AMOD.class, NSUBJ.class)
                .map(type -> jcas.select(type).single().getCoveredText()))
        .containsExactly("The", "old", "cat");
  }

  @Test
  void constituentsAreLinkedAsDkproLinksThem() throws Exception {
    JCas jcas = text("The cat sleeps.");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.constituents"));
    assertThat(jcas.select(Constituent.class).asList())
        .extracting(phrase -> phrase.getType().getShortName() + " " + phrase.getCoveredText())
        .containsExactlyInAnyOrder(
            "ROOT The cat sleeps.", "S The cat sleeps.", "NP The cat", "VP sleeps");
    assertThat(((Constituent) jcas.select(Token.class).get(0).getParent()).getChildren())
        .extracting(Annotation::getCoveredText)
        .containsExactly("The", "cat");
  }

  @ParameterizedTest
  @CsvSource({"fast,0,16", "fast,0,9", "fast,5,20", "MstParser,5,20"})
  void sentencesThatOverlapAreNamed(String engine, int begin, int end) throws Exception {
    JCas jcas = text("The owls hunted. They slept.");
    Segments.addSentence(jcas, 0, 16);
    Segments.addSentence(jcas, begin, end);
    assertThatThrownBy(() -> SimplePipeline.runPipeline(jcas, descriptor(engine)))
        .rootCause()
        .hasMessageContainingAll(
            "\"The owls hunted.\" (0 to 16)", "(" + begin + " to " + end + ") overlap");
    assertThat(jcas.select(Token.class).count()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "und", "eng", "ENG-GB"})
  void anUnspecifiedLanguageAndALongCodeAreEnglish(String language) throws Exception {
    assertThat(arcs("Owls hunt.", language)).hasSize(3).isEqualTo(arcs("Owls hunt.", "en"));
  }

  private static List<Arc> arcs(String text, String language) throws Exception {
    JCas jcas = text(text);
    jcas.setDocumentLanguage(language);
    SimplePipeline.runPipeline(jcas, descriptor("accurate"));
    return CasSentence.all(jcas).get(0).arcs();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DIR/${language}",
        "DIR/${language}/tagger.model",
        "file:DIR/en",
        "file:RELATIVE/en",
        "file:DIR/${language}/",
        "jar:file:DIR/m.jar!/en",
        "jar:file:DIR/m.jar!/${language}/tagger.model",
        "classpath:/org/spinney/models/${language}/tagger.model"
      })
  void aModelLocationMayBeWrittenAsDkprosAre(String pattern) throws Exception {
    Path models = Files.createDirectories(folder.resolve("my models/en")).getParent();
    Files.copy(Path.of("models/en/tagger.model"), models.resolve("en/tagger.model"));
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(models.resolve("m.jar")))) {
      jar.setLevel(0);
      jar.putNextEntry(new JarEntry("en/tagger.model"));
      Files.copy(Path.of("models/en/tagger.model"), jar);
    }
    String location =
        pattern
            .replace("DIR", FilenameUtils.separatorsToUnix(models.toString()))
            .replace(
                "RELATIVE",
                FilenameUtils.separatorsToUnix(
                    Path.of("").toAbsolutePath().relativize(models).toString()));
    JCas jcas = text("Owls hunt.");
    SimplePipeline.runPipeline(
        jcas,
        descriptor("Segmenter"),
        AnalysisEngineFactory.createEngineDescription(PosTagger.class, "modelLocation", location));
    assertThat(jcas.select(Token.class).get(0).getLemmaValue()).isEqualTo("owl");
    String missing = location.replace("/en", "/xx").replace("${language}", "xx");
    assertThatThrownBy(
            () -> AnalysisEngineFactory.createEngine(PosTagger.class, "modelLocation", missing))
        .rootCause()
        .hasMessageContaining("no such model");
  }

  @Test
  void aSentenceWithoutTokensIsPassedOver() throws Exception {
    JCas jcas = text("   ");
    Segments.addSentence(jcas, 0, 2);
    SimplePipeline.runPipeline(jcas, descriptor("fast"));
    assertThat(jcas.select(ParseList.class).count()).isZero();
  }

  @Test
  void aMissingModelFailsAtOnceAndAnUnknownLanguageClearly() throws Exception {
    assertThatThrownBy(
            () ->
                AnalysisEngineFactory.createEngine(
                    PosTagger.class, PosTagger.PARAM_MODEL_LOCATION, "nowhere"))
        .hasRootCauseMessage("nowhere: no such model file or folder");
    assertThatThrownBy(
            () ->
                SimplePipeline.runPipeline(JCasFactory.createText("Hej", "sv"), descriptor("fast")))
        .rootCause()
        .hasMessageContaining("none is included for the language 'sv'; use the pipeline neural");
  }

  @Test
  void ourReaderAndWriterLoseNothing() throws Exception {
    Path output = folder.resolve("out.conllu");
    SimplePipeline.runPipeline(
        CollectionReaderFactory.createReaderDescriptionFromPath(
            "descriptors/CorpusReader.xml", "sourceLocation", Fixtures.CONLLU.toString()),
        AnalysisEngineFactory.createEngineDescriptionFromPath(
            "descriptors/CorpusWriter.xml", "targetLocation", output.toString()));
    assertThat(output).hasSameBinaryContentAs(Fixtures.CONLLU);
  }
}

package org.spinney.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.dkpro.core.io.xmi.XmiReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.corpus.CorpusParser;
import org.spinney.corpus.Evaluation;
import org.spinney.files.InputFiles;
import org.spinney.syntax.Arc;
import org.spinney.uima.io.CorpusReader;
import org.spinney.uima.type.ConllSource;

class TrainerTest {
  private static final String TREES =
      "(S (NP (D the) (N owl)) (VP (VP (VB hunts)) (CC and) (VP (VB sleeps))))\n(S (NP (N owls)) (VP (VB hunt) (NP (N voles))))\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Treebank toy(int sentences, long seed) throws IOException {
    return Treebank.read(file(seed + ".conllu", ToyTreebank.conllu(sentences, seed, false)));
  }

  /** Puts a CoNLL-U text in an XMI file, without the lines that only Spinney would keep there. */
  private Path xmi(String conllu) throws IOException {
    Path xmi = Files.createDirectories(folder.resolve("export")).resolve("a.xmi");
    new CorpusParser("descriptors/Segmenter.xml").parse(file("a.conllu", conllu), xmi);
    JCas jcas;
    try {
      jcas = JCasFactory.createJCasFromPath("typesystem/Spinney.xml");
      CasIOUtils.load(xmi.toUri().toURL(), jcas.getCas());
    } catch (UIMAException e) {
      throw new IOException(e);
    }
    jcas.removeAllIncludingSubtypes(ConllSource.type);
    try (OutputStream out = Files.newOutputStream(xmi)) {
      CasIOUtils.save(jcas.getCas(), out, SerialFormat.XMI);
    }
    return xmi;
  }

  @Test
  void trainsFromDkprosXmiReaderAndScoresTheResult() throws Exception {
    Treebank export =
        Treebank.read(
            CollectionReaderFactory.createReaderDescription(
                XmiReader.class,
                "sourceLocation",
                xmi(ToyTreebank.conllu(120, 1, false)).toString()));
    List<String> findings = new CopyOnWriteArrayList<>();
    Path models = folder.resolve("models");
    new Trainer("fast").dev(toy(20, 2)).progress(findings::add).train(export, models);
    assertThat(export.size()).isEqualTo(120);
    assertThat(findings).anyMatch(finding -> finding.matches(".*pass 1 of 6: dev UAS.*"));
    CorpusParser parser = new CorpusParser("fast").models(models);
    Evaluation scores = Evaluation.of(toy(20, 3), parser);
    assertThat(Stream.of("AllTags", "Lemmas", "LAS").map(scores::figure)).containsOnly(100.0);
    assertThat(Evaluation.of(toy(20, 3), new CorpusParser("fast")).figure("LAS")).isLessThan(60);
    parser.parse(file("new.txt", "bala korum zum sudo mitik."), folder.resolve("new.conllu"));
    assertThat(Fixtures.spell(Fixtures.conll(folder.resolve("new.conllu")).get(0)))
        .contains("case(sudo, zu) det(sudo, em)");
  }

  @Test
  void aSentenceWithoutArcsIsPassedOverAndOneHeadlessWordIsTheRoot() throws IOException {
    Treebank treebank =
        Treebank.read(
            xmi(Fixtures.rows("1 Not", "2 yet") + Fixtures.rows("1 Owls 2 nsubj", "2 hunt")));
    assertThat(treebank.sentences())
        .extracting(Fixtures::spell)
        .containsExactly("nsubj(hunt, Owls) root(ROOT, hunt)");
  }

  @Test
  void anUnfinishedTreeHasOnlyTheArcsThatWereDrawn() throws IOException {
    Path xmi = xmi(Fixtures.rows("1 Owls 2 nsubj", "2 hunt", "3 voles"));
    assertThat(Treebank.read(xmi).sentences().get(0).arcs())
        .containsExactly(new Arc(2, 1, "nsubj"));
  }

  @Test
  void constituentsComeFromCasesToo() throws Exception {
    Path trees = file("toy.mrg", TREES);
    Treebank treebank =
        Treebank.read(
            CollectionReaderFactory.createReaderDescription(
                CorpusReader.class, "sourceLocation", trees.toString()));
    assertThat(treebank.trees()).isEqualTo(Fixtures.trees(trees));
  }

  @Test
  void theBytesDoNotDependOnTheThreads() throws IOException {
    for (int threads : List.of(1, 3)) {
      new Trainer("accurate")
          .dev(toy(20, 2))
          .threads(threads)
          .train(toy(80, 1), folder.resolve("m" + threads));
    }
    assertThat(InputFiles.under(folder.resolve("m1")))
        .hasSize(16)
        .allSatisfy(
            file ->
                assertThat(file)
                    .hasSameBinaryContentAs(folder.resolve("m3").resolve(file.getFileName())));
  }

  @Test
  void severalPipelinesTrainNoModelTwice() throws IOException {
    List<String> findings = new CopyOnWriteArrayList<>();
    Treebank trees = Treebank.read(file("toy.mrg", TREES.repeat(10)));
    new Trainer("fast", "second-order", "reranked", "constituents-fast", "constituents")
        .set("ConstituentParser.cycles=1")
        .progress(findings::add)
        .train(trees, folder.resolve("m"));
    // One first order is for fast and reranked. That of second-order has a wider beam.
    assertThat(findings)
        .filteredOn(finding -> finding.matches("(first-order parser|grammar|tagger), \\w+ 1 of.*"))
        .extracting(finding -> finding.substring(0, finding.indexOf(',')))
        .containsExactlyInAnyOrder("tagger", "first-order parser", "first-order parser", "grammar");
    assertThat(
            Evaluation.of(trees, new CorpusParser("constituents").models(folder.resolve("m")))
                .figure("Bracketing FMeasure"))
        .isEqualTo(100);
  }

  @Test
  void aRerankerKeepsItsJudgeAndReadsClusters() throws IOException {
    Path models = folder.resolve("m");
    new Trainer("accurate")
        .set("EnsembleParser.members=brown,baseline@backward")
        .set("EnsembleParser.labelling=alternatives")
        .set("ClusterAnnotator.modelVariant=brown")
        .set("Reranker.judges=first-order,second-order")
        .set("Reranker.clusters=brown.4")
        .dev(toy(20, 2))
        .train(toy(80, 1), models);
    Files.delete(models.resolve("mst-second-order.model"));

    CorpusParser parser =
        new CorpusParser("accurate").models(models).set("ClusterAnnotator.modelVariant=brown");

    assertThat(Evaluation.of(toy(20, 3), parser).figure("LAS")).isEqualTo(100);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new Trainer("reranked").set("Reranker.clusters=brown").train(toy(1, 1), folder))
        .withMessageContaining("no ClusterAnnotator");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new Trainer("reranked").set("Reranker.judges=second").train(toy(1, 1), folder))
        .withMessageContaining("has no judge");
  }

  @Test
  void badUsageIsAnIllegalArgument() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Trainer("fats").train(toy(1, 1), folder))
        .withMessageContaining("did you mean 'fast'?");
    assertThatIllegalArgumentException().isThrownBy(() -> new Trainer().threads(0));
  }
}

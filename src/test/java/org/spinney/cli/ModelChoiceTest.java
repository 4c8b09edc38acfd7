package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.api.Spinney;
import org.spinney.assembly.Definition;
import org.spinney.format.ConllSentence;
import org.spinney.pipeline.ClassPath;
import org.spinney.store.Catalogue;
import org.spinney.store.Models;
import org.spinney.syntax.Parsed;
import org.spinney.uima.Segmenter;

/** Which models are loaded, and when. */
class ModelChoiceTest {
  private static final Path ENGLISH = Path.of("models/en");

  @TempDir Path folder;

  private Path link(Path target, Collection<String> files) throws IOException {
    Files.createDirectories(target);
    for (String file : files) {
      Files.createSymbolicLink(target.resolve(file), ENGLISH.resolve(file).toAbsolutePath());
    }
    return target;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"accurate", "neural", "reranked", "constituents", "neural-constituents", "spinal"})
  void aPipelineNeedsTheFilesThatTheCatalogueNamesAndNoOthers(String pipeline) throws IOException {
    Set<String> needed = Definition.included(pipeline).needs(Catalogue.INCLUDED.models("en"));
    Path models = link(folder.resolve("models"), needed);
    Run whole = Run.reading("Owls hunt.", "parse", "--model", models, "--pipeline", pipeline);
    assertThat(whole.result()).contains("hunt");
    assertThat(whole.err()).isEmpty();
    // A network does without its ensemble, which another test shows.
    for (String file :
        pipeline.equals("neural") ? Set.of("neural.model", "tagger.model") : needed) {
      Path aside = Files.move(models.resolve(file), folder.resolve(file));
      Run.reading("Owls hunt.", "parse", "--model", models, "--pipeline", pipeline)
          .assertFails(1, file + ": no such model file");
      Files.move(aside, models.resolve(file));
    }
  }

  @Test
  void aNetworkWhoseEnsembleIsIncompleteSaysSoUnlessItsMembersAreNamed() throws IOException {
    link(folder, List.of("segmenter.model", "tagger.model", "neural.model", "mixture.model"));
    Run alone = Run.reading("Owls hunt.", "parse", "--model", folder);
    assertThat(alone.result() + alone.err())
        .contains("nsubj", "the network parses alone", "mst-clustered.model");
    Run.reading(
            "Owls hunt.", "parse", "--model", folder, "--set", "NeuralParser.members=brown+hmm3")
        .assertFails(1, "member-brown+hmm3.model");
  }

  @Test
  void aFoldersEnsembleDecidesWhichClusteringsAreLoaded() throws IOException {
    Path models = Release.SECOND.file("models/optional");
    String text = Files.readString(Release.SECOND.file("inputs/clean.txt"));
    Run named =
        Run.reading(
            text,
            "parse",
            "--model",
            models,
            "--pipeline",
            "accurate",
            "--set",
            "ClusterAnnotator.modelVariant=brown+syn");
    assertThat(Run.reading(text, "parse", "--model", models).result()).isEqualTo(named.result());
    assertThat(Spinney.accurate(models).parse(text).stream().map(Parsed::tree))
        .containsExactlyElementsOf(named.sentences().stream().map(ConllSentence::tree).toList());
  }

  @Test
  void aFolderOfTheFirstReleaseRunsItsEnsembleByDefault() throws IOException {
    assertThat(
            Definition.preferred(new Models("en", Release.FIRST.file("models/plain").toString())))
        .isEqualTo("accurate");
  }

  /** English has no variant of this name, so an engine that loaded English first would fail. */
  @Test
  void anEngineLoadsOnlyTheLanguagesOfItsDocuments() throws Exception {
    Path own = Files.createDirectories(folder.resolve("org/spinney/models/xx"));
    Files.copy(
        Release.SECOND.file("models/plain/segmenter.model"), own.resolve("segmenter-own.model"));
    new ClassPath(List.of(folder.toString()))
        .during(
            () -> {
              AnalysisEngine engine =
                  AnalysisEngineFactory.createEngine(Segmenter.class, "modelVariant", "own");
              JCas jcas = JCasFactory.createText("Owls hunt.", "xx");
              engine.process(jcas);
              assertThat(jcas.select(Token.class).count()).isEqualTo(3);
              assertThatThrownBy(() -> engine.process(JCasFactory.createText("Owls hunt.", "en")))
                  .rootCause()
                  .hasMessageContaining("language 'en'");
              assertThatThrownBy(
                      () ->
                          AnalysisEngineFactory.createEngine(
                              Segmenter.class, "modelVariant", "own", "language", "en"))
                  .isInstanceOf(ResourceInitializationException.class);
              return null;
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aModelThatCannotBeLoadedEndsAFolderRunAndRemovesNoResult(int threads) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Path out = Files.createDirectory(folder.resolve("out"));
    for (String name : List.of("a", "b")) {
      Files.writeString(in.resolve(name + ".txt"), "Owls hunt.");
      Files.writeString(out.resolve(name + ".conllu"), "earlier");
    }
    Run run =
        Run.of(
            "parse",
            in,
            "-o",
            out,
            "--overwrite",
            "--threads",
            threads,
            "--pipeline",
            "fast",
            "--set",
            "MstParser.modelVariant=none");
    run.assertFails(1, "mst-none.model");
    assertThat(run.err()).hasLineCount(1);
    assertThat(out.toFile().list()).hasSize(2);
  }

  @Test
  void infoSaysWhichPipelinesSomeModelsServe() {
    assertThat(Run.of("info").result())
        .contains(
            "en\n  pipelines with all their files: " + String.join(", ", Definition.NAMES),
            "mixture.model: brown.joint+hmm1, ",
            "en/constraints.model");
    assertThat(Run.of("info", Release.SECOND.file("models/trees")).result())
        .contains("files: constituents, constituents-fast\n");
  }
}

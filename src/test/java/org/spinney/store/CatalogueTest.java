package org.spinney.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;
import org.spinney.ensemble.Mixture;
import org.spinney.mst.members.EnsembleModel;

class CatalogueTest {
  private static final ModelKind<ModelFileTest.Words> KIND =
      new ModelKind<>(
          "words", 1, ModelFileTest.Words.class, in -> new ModelFileTest.Words(in.readStrings()));

  @TempDir Path folder;

  /** Writes a model that holds its own path. */
  private void model(String path) throws IOException {
    ModelFile.write(
        folder.resolve(path),
        KIND,
        new Provenance(Map.of()),
        new ModelFileTest.Words(List.of(path)));
  }

  private void manifest(String parent, String text) throws IOException {
    Files.writeString(folder.resolve(parent).resolve(Manifest.FILE), text);
  }

  private static String load(Catalogue catalogue, String language, String variant)
      throws IOException {
    return catalogue.models(language).load(KIND, variant).words().get(0);
  }

  private void twoLanguages(String root) throws IOException {
    for (String path :
        List.of(
            "xx/words.model", "yy/words.model", "common/words.model", "common/words-big.model")) {
      model(root + path);
    }
    manifest(root, "languages = yy, xx");
    manifest(root + "xx", "\uFEFFshares = ../common \r\n");
  }

  @Test
  void aFolderWithoutAManifestServesEveryLanguage() throws IOException {
    model("words.model");
    Catalogue catalogue = new Catalogue(folder.toString());
    assertThat(catalogue.isByLanguage()).isFalse();
    assertThat(load(catalogue, "de", "default")).isEqualTo("words.model");
    assertThat(catalogue.models("de").lacking(List.of("words.model", "other.model")))
        .containsExactly("other.model");
  }

  @Test
  void eachLanguageHasItsOwnModelsAndThenThoseThatItShares() throws IOException {
    twoLanguages("");
    Catalogue catalogue = new Catalogue(folder.toString());
    assertThat(catalogue.languages()).containsExactly("xx", "yy");
    assertThat(load(catalogue, "XX-GB", "default")).isEqualTo("xx/words.model");
    assertThat(load(catalogue, "xx", "big")).isEqualTo("common/words-big.model");
    assertThatThrownBy(() -> load(catalogue, "yy", "big"))
        .isInstanceOf(LanguageException.class)
        .hasMessageEndingWith("its languages are xx, yy");
  }

  @Test
  void aJarAddsItsLanguagesToTheIncludedOnes() throws IOException {
    twoLanguages("org/spinney/models/");
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, original)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(Catalogue.INCLUDED.languages()).contains("en", "xx", "yy");
      assertThat(load(Catalogue.INCLUDED, "xx", "big")).endsWith("common/words-big.model");
      assertThat(load(new Catalogue("classpath:/org/spinney/models/yy/words.model"), "xx", "big"))
          .endsWith("yy/words.model");
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  @Test
  void anUpdateListsTheFilesAndKeepsWhatElseWasSaid() throws IOException {
    model("words.model");
    model("words-b.model");
    manifest("", "shares=../common\nmodels=gone.model\nlanguage=xx");
    Manifest.update(
        folder,
        Provenance.UNSPECIFIED,
        Map.of("words.model", new Lineup("p", List.of("a+b", "c@forward"))));
    assertThat(Files.readAllLines(folder.resolve(Manifest.FILE)))
        .containsExactly(
            "language=xx",
            "models=words-b.model, words.model",
            "shares=../common",
            "words.model.members=a+b, c@forward",
            "words.model.pruner=p");
  }

  @Test
  void theIncludedManifestsAreTrue() throws IOException {
    assertThat(Catalogue.INCLUDED.languages()).hasSize(23);
    for (String language : Catalogue.INCLUDED.languages()) {
      assertThat(Catalogue.INCLUDED.manifest(language).models())
          .containsExactlyInAnyOrder(
              new File("models", language).list((parent, name) -> name.endsWith(ModelFile.SUFFIX)));
    }
    Manifest manifest = Catalogue.INCLUDED.manifest("en");
    assertThat(manifest.lineup("ensemble.model"))
        .contains(Fixtures.english(EnsembleModel.KIND, "default").lineup());
    assertThat(manifest.lineup("mixture.model"))
        .contains(Fixtures.english(Mixture.KIND, "default").lineup());
  }

  @Test
  @Timeout(30)
  void aSlowModelDoesNotHoldUpAnother() throws Exception {
    model("words-slow.model");
    model("words.model");
    CompletableFuture<Void> reading = new CompletableFuture<>();
    CompletableFuture<Void> released = new CompletableFuture<>();
    ModelKind<ModelFileTest.Words> slow =
        new ModelKind<>(
            "words",
            1,
            ModelFileTest.Words.class,
            in -> {
              reading.complete(null);
              released.join();
              return KIND.reader().apply(in);
            });
    Models models = new Models("xx", folder.toString());
    FutureTask<ModelFileTest.Words> first = new FutureTask<>(() -> models.load(slow, "slow"));
    new Thread(first).start();
    reading.get();
    FutureTask<ModelFileTest.Words> second = new FutureTask<>(() -> models.load(KIND, "default"));
    new Thread(second).start();
    try {
      assertThat(second.get().words()).containsExactly("words.model");
    } finally {
      released.complete(null);
    }
    assertThat(first.get()).isSameAs(models.load(KIND, "slow"));
  }
}

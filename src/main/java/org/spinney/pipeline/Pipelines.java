package org.spinney.pipeline;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Definition;
import org.spinney.store.Catalogue;

/**
 * The pipeline of a run. If the user has left it open, a record that names its language gets the
 * first pipeline that there are models of that language for. It is thread-safe.
 */
public final class Pipelines {
  private final Pipeline usual;
  private final IOFunction<String, Pipeline> loader;
  private final @Nullable Catalogue catalogue;
  private final Map<String, Pipeline> byName = new HashMap<>();
  private final Map<String, Pipeline> byLanguage = new HashMap<>();

  private Pipelines(
      Pipeline usual, IOFunction<String, Pipeline> loader, @Nullable Catalogue catalogue) {
    this.usual = usual;
    this.loader = loader;
    this.catalogue = catalogue;
  }

  /** Returns one pipeline for all documents. */
  public static Pipelines always(Pipeline pipeline) {
    return new Pipelines(pipeline, name -> pipeline, null);
  }

  /**
   * Returns the pipelines for the languages of a catalogue.
   *
   * @param usual the name of the pipeline for documents that name no language
   * @param loader loads an included pipeline by its name, and sets it up
   */
  static Pipelines byLanguage(
      Catalogue catalogue, String usual, IOFunction<String, Pipeline> loader) throws IOException {
    Pipelines pipelines = new Pipelines(loader.apply(usual), loader, catalogue);
    pipelines.byName.put(usual, pipelines.usual);
    return pipelines;
  }

  /** Returns the pipeline for documents that name no language. */
  public Pipeline usual() {
    return usual;
  }

  synchronized Pipeline of(String language) throws IOException {
    Pipeline pipeline = catalogue == null ? usual : byLanguage.get(language);
    if (pipeline == null) {
      String name = Definition.preferred(Objects.requireNonNull(catalogue).models(language));
      pipeline = byName.containsKey(name) ? byName.get(name) : loader.apply(name);
      byName.put(name, pipeline);
      byLanguage.put(language, pipeline);
    }
    return pipeline;
  }
}

package org.spinney.pipeline;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Definition;
import org.spinney.assembly.Languages;
import org.spinney.store.Catalogue;
import org.spinney.uima.ModelAnnotator;
import org.spinney.uima.io.LanguageChoice;

/**
 * The models and the language that a user has asked for.
 *
 * @param language a code, {@code auto}, or null for each document's own
 * @param enhanced whether every pipeline gets the enhancer at its end
 */
public record ModelChoice(Catalogue catalogue, @Nullable String language, boolean enhanced) {
  /** The one pipeline that every included language has. */
  private static final String MULTILINGUAL = "neural";

  /**
   * Loads the pipelines of a run.
   *
   * @param name if null, the language decides
   * @param customised whether the user changes parameters, which one pipeline has and another may
   *     lack
   * @param setUp makes those changes and any others
   */
  public Pipelines loadAll(@Nullable String name, boolean customised, Consumer<Pipeline> setUp)
      throws IOException {
    IOFunction<String, Pipeline> loader =
        chosen -> {
          Pipeline pipeline = load(chosen, customised);
          setUp.accept(pipeline);
          return pipeline;
        };
    return name == null && language == null && !customised
        ? Pipelines.byLanguage(catalogue, preferred(), loader)
        : Pipelines.always(loader.apply(name == null ? preferred() : name));
  }

  /**
   * Loads a pipeline, and sets its engines to these models.
   *
   * @param customised whether the user will change its parameters, and so perhaps which models it
   *     needs
   */
  private Pipeline load(String chosen, boolean customised) throws IOException {
    Pipeline pipeline = enhanced ? Pipeline.load(chosen).enhanced() : Pipeline.load(chosen);
    if (catalogue.location() != null) {
      pipeline.set(
          "--model",
          ModelAnnotator.PARAM_MODEL_LOCATION,
          old -> String.valueOf(catalogue.location()));
    }
    if (language != null && !isAuto()) {
      if (Definition.NAMES.contains(chosen) && !customised && catalogue.isByLanguage()) {
        Languages.requirePipeline(chosen, catalogue.models(language));
      }
      pipeline
          .having(ModelAnnotator.PARAM_LANGUAGE)
          .forEach(engine -> engine.put(ModelAnnotator.PARAM_LANGUAGE, language));
    }
    return pipeline;
  }

  private boolean isAuto() {
    return Languages.AUTO.equals(language);
  }

  private String preferred() throws IOException {
    if (catalogue.location() == null && (language == null || isAuto())) {
      return language == null ? Definition.DEFAULT : MULTILINGUAL;
    }
    // The languages of one folder have all been trained for the same pipelines.
    String any = catalogue.languages().stream().findFirst().orElse(Catalogue.DEFAULT_LANGUAGE);
    return Definition.preferred(catalogue.models(language == null || isAuto() ? any : language));
  }

  /** Returns what gives each input its language. */
  public LanguageChoice ofInputs() throws IOException {
    return LanguageChoice.parse(language, catalogue);
  }
}

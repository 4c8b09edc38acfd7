package org.spinney.uima;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.factory.ConfigurationParameterFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Engine;
import org.spinney.assembly.Settings;
import org.spinney.assembly.Setup;
import org.spinney.assembly.Stage;
import org.spinney.format.FormatException;
import org.spinney.store.Catalogue;
import org.spinney.store.LanguageException;
import org.spinney.store.Models;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.DocumentLanguage;
import org.spinney.uima.convert.Tagsets;
import org.springframework.util.ReflectionUtils;

/**
 * An engine that needs a model. It shares the model with every other engine in the JVM.
 *
 * <p>If its parameters say which model that is, it loads it when it is initialised. Otherwise it
 * loads the model of a language when the first document in that language comes.
 */
public abstract class ModelAnnotator<M extends Stage> extends BaseAnnotator {
  /**
   * The language of the model. If it is not set, the document's is used, and failing that English.
   */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Which of a language's models of this kind to use. */
  public static final String PARAM_VARIANT = ComponentParameters.PARAM_VARIANT;

  /**
   * A model file, or a folder that {@code spinney train} wrote, to use instead of the included
   * models: a path, or a {@code file:} or {@code classpath:} URL.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /**
   * Whether a document in a language that has no model is passed over with a warning, instead of
   * being an error.
   */
  public static final String PARAM_SKIP_UNKNOWN_LANGUAGES = "skipUnknownLanguages";

  @ConfigurationParameter(
      name = PARAM_SKIP_UNKNOWN_LANGUAGES,
      mandatory = false,
      defaultValue = "false")
  private boolean skipUnknownLanguages;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  @Nullable String variant;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private final Function<Settings, Setup<M>> setUp;
  private final Map<String, Loaded<M>> byLanguage = new HashMap<>();

  private Settings settings;
  private Setup<M> setup;

  private record Loaded<M>(
      M model, Models source, List<Tagsets.Tagset> tagsets, Tagsets.Source described) {}

  ModelAnnotator(Function<Settings, Setup<M>> setUp) {
    this.setUp = setUp;
  }

  @Override
  void configure() {
    settings = new Settings(Engine.named(name()).orElseThrow(), parameters());
    setup = setUp.apply(settings);
  }

  /**
   * Returns the values that uimaFIT has given the fields, which have the defaults that a descriptor
   * leaves out.
   */
  private Map<String, @Nullable Object> parameters() {
    Map<String, @Nullable Object> values = new HashMap<>();
    ReflectionUtils.doWithFields(
        getClass(),
        field -> {
          ReflectionUtils.makeAccessible(field);
          values.put(
              ConfigurationParameterFactory.getConfigurationParameterName(field), field.get(this));
        },
        ConfigurationParameterFactory::isConfigurationParameterField);
    return values;
  }

  @Override
  final void loadModels() throws IOException {
    unload();
    if (language != null || !new Catalogue(modelLocation).isByLanguage()) {
      loaded(Objects.requireNonNullElse(language, Catalogue.DEFAULT_LANGUAGE));
    }
  }

  @Override
  final void analyze(JCas jcas) throws IOException, ResourceInitializationException {
    Loaded<M> loaded;
    try {
      loaded = loadFor(jcas);
    } catch (LanguageException e) {
      if (!skipUnknownLanguages) {
        throw e;
      }
      String warning =
          "documents in the language '%s' are passed over, since there is no model for them"
              .formatted(jcas.getDocumentLanguage());
      warnOnce(warning, warning);
      return;
    }
    if (skipUnknownLanguages && isPassedOver(jcas)) {
      return;
    }
    process(jcas, loaded.model());
    loaded
        .tagsets()
        .forEach(
            tagset -> Tagsets.replace(jcas, tagset, getClass(), loaded.described(), keptTags()));
  }

  @Override
  public void destroy() {
    unload();
    super.destroy();
  }

  private void unload() {
    byLanguage.values().forEach(loaded -> loaded.model().close());
    byLanguage.clear();
  }

  abstract void process(JCas jcas, M model) throws IOException;

  /**
   * Tells whether an engine before this one has passed over a document, which this one needs no
   * model of its language for.
   */
  boolean isPassedOver(JCas jcas) {
    return false;
  }

  /** Returns the tags and labels that a model can give. */
  List<Tagsets.Tagset> tagsets(M model) {
    return List.of();
  }

  /** Tells whether the last document mostly had those tags already. */
  boolean keptTags() {
    return false;
  }

  /**
   * Refuses a list that would be too large, and warns of a sentence that is parsed in pieces. It is
   * also where a long document can be interrupted.
   */
  final void checkLength(CasSentence sentence, Sentence words, int k, int maxSentenceLength)
      throws FormatException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the parser's thread was interrupted");
    }
    if (words.size() > maxSentenceLength) {
      getLogger()
          .warn(
              "the sentence \"{}\" has {} words, more than maxSentenceLength ({}), so it is parsed in pieces",
              words.opening(),
              words.size(),
              maxSentenceLength);
      return;
    }
    try {
      KBest.requireSize(k, words.size());
    } catch (IllegalArgumentException e) {
      throw sentence.error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the models that this engine's model for a document is among. */
  final Models models(JCas jcas) throws IOException {
    return loaded(language(jcas)).source();
  }

  private String language(JCas jcas) {
    return language != null
        ? language
        : DocumentLanguage.of(jcas).orElse(Catalogue.DEFAULT_LANGUAGE);
  }

  /**
   * A document fails alone if it names a language that has no model. Any other fault means that the
   * engine cannot start.
   */
  private Loaded<M> loadFor(JCas jcas) throws LanguageException, ResourceInitializationException {
    String wanted = language(jcas);
    try {
      return loaded(wanted);
    } catch (IOException | IllegalArgumentException e) {
      if (e instanceof LanguageException lacking && !wanted.equals(Catalogue.DEFAULT_LANGUAGE)) {
        throw lacking;
      }
      throw new ResourceInitializationException(e);
    }
  }

  private Loaded<M> loaded(String wanted) throws IOException {
    Loaded<M> loaded = byLanguage.get(wanted);
    if (loaded == null) {
      Models source = new Models(wanted, modelLocation);
      M model = setup.load(source);
      List<Tagsets.Tagset> tagsets =
          tagsets(model).stream().filter(tagset -> !tagset.tags().isEmpty()).toList();
      loaded =
          new Loaded<>(
              model,
              source,
              tagsets,
              Tagsets.Source.of(
                  source,
                  settings.variant(),
                  tagsets.isEmpty() ? List.of() : setup.needs().apply(source)));
      byLanguage.put(wanted, loaded);
    }
    return loaded;
  }
}

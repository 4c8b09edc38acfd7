package org.spinney.uima;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.store.Models;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.Tagsets;

/**
 * An engine that needs a model. It loads the model when it is initialised, and shares it with every
 * other engine in the JVM.
 */
public abstract class ModelAnnotator<M> extends BaseAnnotator {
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

  private static final String DEFAULT_LANGUAGE = "en";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  private @Nullable String variant;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private final String defaultVariant;
  private final Map<String, Loaded<M>> byLanguage = new HashMap<>();

  private record Loaded<M>(M model, Models source, List<Tagsets.Tagset> tagsets) {}

  ModelAnnotator(String defaultVariant) {
    this.defaultVariant = defaultVariant;
  }

  @Override
  final void loadModels() throws IOException {
    byLanguage.clear();
    model(CAS.DEFAULT_LANGUAGE_NAME);
  }

  @Override
  final void analyze(JCas jcas) throws IOException {
    Loaded<M> loaded = model(jcas.getDocumentLanguage());

    process(jcas, loaded.model());
    loaded
        .tagsets()
        .forEach(
            tagset ->
                Tagsets.replace(jcas, tagset, getClass(), loaded.source(), variant(), keptTags()));
  }

  abstract void process(JCas jcas, M model) throws IOException;

  /** Returns the tags and labels that a model can give. */
  List<Tagsets.Tagset> tagsets(M model) {
    return List.of();
  }

  /** Tells whether the last document mostly had those tags already. */
  boolean keptTags() {
    return false;
  }

  /** Refuses a list that would be too large, and warns of a sentence that is parsed in pieces. */
  final void checkLength(CasSentence sentence, Sentence words, int k, int maxSentenceLength)
      throws FormatException {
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
    return model(jcas.getDocumentLanguage()).source();
  }

  /** Returns the variant in use. */
  final String variant() {
    return variant == null ? defaultVariant : variant;
  }

  private Loaded<M> model(@Nullable String documentLanguage) throws IOException {
    boolean unspecified =
        documentLanguage == null || documentLanguage.equals(CAS.DEFAULT_LANGUAGE_NAME);
    String wanted =
        language != null
            ? language
            : unspecified ? DEFAULT_LANGUAGE : Objects.requireNonNull(documentLanguage);
    Loaded<M> loaded = byLanguage.get(wanted);
    if (loaded == null) {
      Models source = new Models(wanted, modelLocation);
      M model = load(source);
      loaded =
          new Loaded<>(
              model,
              source,
              tagsets(model).stream().filter(tagset -> !tagset.tags().isEmpty()).toList());
      byLanguage.put(wanted, loaded);
    }
    return loaded;
  }

  abstract M load(Models models) throws IOException;
}

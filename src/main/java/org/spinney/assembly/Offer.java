package org.spinney.assembly;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.enhance.EnhancerModel;
import org.spinney.options.UsageException;
import org.spinney.store.Catalogue;
import org.spinney.store.LanguageCodes;
import org.spinney.store.ModelException;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;

/**
 * The languages and pipelines that some models offer to the users of a service, who may name
 * nothing else. It is thread-safe.
 */
public final class Offer {
  /** The ISO 639 code of a folder that was not told its language. */
  private static final String UNKNOWN_LANGUAGE = "und";

  private final Catalogue catalogue;
  private final List<String> languages;
  private final Map<String, List<String>> pipelines = new ConcurrentHashMap<>();

  /** A language, and an included pipeline that has models for it. */
  public record Choice(String language, String pipeline) {}

  /** Reads the manifests of a catalogue, and fails if its default language has no pipeline. */
  public Offer(Catalogue catalogue) throws IOException {
    this.catalogue = catalogue;
    languages =
        catalogue.languages().isEmpty()
            ? List.of(
                catalogue.manifest(Catalogue.DEFAULT_LANGUAGE).language().orElse(UNKNOWN_LANGUAGE))
            : catalogue.languages();
    Models usual = catalogue.models(defaultLanguage());
    if (!Definition.included(Definition.preferred(usual)).runsOn(usual)) {
      throw new ModelException(
          String.valueOf(catalogue.location()), "no pipeline has all its model files there");
    }
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public List<String> languages() {
    return languages;
  }

  private String defaultLanguage() {
    return languages.contains(Catalogue.DEFAULT_LANGUAGE)
        ? Catalogue.DEFAULT_LANGUAGE
        : languages.get(0);
  }

  /** Returns the name of one of the languages in English, or its code if it has none. */
  public static String name(String language) {
    return language.equals(UNKNOWN_LANGUAGE)
        ? "Unnamed"
        : StringUtils.defaultIfEmpty(
            Locale.forLanguageTag(language).getDisplayLanguage(Locale.ENGLISH), language);
  }

  /** Returns the pipelines of one of the languages, the preferred one first. */
  public List<String> pipelines(String language) throws IOException {
    List<String> known = pipelines.get(language);
    if (known == null) {
      known = Definition.available(catalogue.models(language));
      pipelines.put(language, known);
    }
    return known;
  }

  /** Tells whether one of the languages has an enhancer. */
  public boolean enhances(String language) throws IOException {
    return catalogue.find(language, EnhancerModel.KIND.fileName(ModelKind.DEFAULT_VARIANT)) != null;
  }

  /**
   * Fills in what a user has left open as the command line would, and refuses what is not on offer.
   */
  public Choice choose(@Nullable String language, @Nullable String pipeline) throws IOException {
    String code =
        language == null
            ? defaultLanguage()
            : known(language)
                .orElseThrow(
                    () ->
                        UsageException.unknown(
                            "there are no models for the language",
                            StringUtils.abbreviate(language, 60),
                            languages));
    List<String> offered = pipelines(code);
    if (offered.isEmpty() || (pipeline != null && !offered.contains(pipeline))) {
      throw UsageException.unknown(
          name(code) + " has no pipeline",
          StringUtils.abbreviate(Objects.requireNonNullElse(pipeline, Definition.DEFAULT), 60),
          offered);
    }
    return new Choice(code, pipeline == null ? offered.get(0) : pipeline);
  }

  /** Returns the one of the languages that a code stands for, however that is written. */
  public Optional<String> known(String code) {
    return languages.stream()
        .filter(language -> LanguageCodes.shortest(language).equals(LanguageCodes.shortest(code)))
        .findFirst();
  }
}

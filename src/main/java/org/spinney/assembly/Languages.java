package org.spinney.assembly;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.spinney.language.LanguageCheck;
import org.spinney.language.LanguageProfiles;
import org.spinney.options.UsageException;
import org.spinney.store.Catalogue;
import org.spinney.store.LanguageCodes;
import org.spinney.store.ModelException;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;

/** Finds the language profiles that go with some models. */
public final class Languages {
  /** The value of a language option that has each document's language identified. */
  public static final String AUTO = "auto";

  private Languages() {}

  /** Returns the profiles that were trained with some models, or else the included ones. */
  public static LanguageProfiles profiles(Catalogue catalogue) throws IOException {
    return find(catalogue)
        .orElseThrow(
            () ->
                new ModelException(
                    LanguageProfiles.KIND.fileName(ModelKind.DEFAULT_VARIANT),
                    "it is not on the class path"));
  }

  private static Optional<LanguageProfiles> find(Catalogue catalogue) throws IOException {
    Optional<LanguageProfiles> own = catalogue.findCommon(LanguageProfiles.KIND);
    return own.isPresent() ? own : Catalogue.INCLUDED.findCommon(LanguageProfiles.KIND);
  }

  /** Returns a warning if a text is plainly in another language than some models are for. */
  public static Optional<String> warning(Models models, String text) throws IOException {
    return check(models).flatMap(check -> warning(check, text));
  }

  static Optional<String> warning(LanguageCheck check, String text) {
    if (!check.isForeign(text)) {
      return Optional.empty();
    }
    String expected = name(check.expected());
    String finding =
        check
            .profiles()
            .identify(text)
            .filter(code -> !code.equals(check.expected()))
            .map(code -> "seems to be in " + name(code) + ", but is parsed as " + expected)
            .orElse("does not seem to be in " + expected + ", but is parsed as if it were");
    return Optional.of(
        "the text "
            + finding
            + "; choose its language with --language, or with the parameter language");
  }

  /**
   * Returns the check that a text is in the language of some models, if that language is known and
   * has a profile.
   */
  static Optional<LanguageCheck> check(Models models) throws IOException {
    Catalogue catalogue = models.catalogue();
    Optional<String> language = models.trainedLanguage();
    if (language.isEmpty()) {
      return Optional.empty();
    }
    String code = LanguageCodes.shortest(language.get());
    return find(catalogue)
        .filter(profiles -> profiles.languages().contains(code))
        .map(profiles -> new LanguageCheck(profiles, code));
  }

  /** Returns the language of some models as a user would look for it, as in "German (de)". */
  static String name(String code) {
    String name = Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
    return name.isEmpty() || name.equals(code) ? "'" + code + "'" : name + " (" + code + ")";
  }

  /**
   * Fails, and says what there is instead, unless an included pipeline has models for a language.
   */
  public static void requirePipeline(String pipeline, Models models) throws IOException {
    if (Definition.included(pipeline).runsOn(models)) {
      return;
    }
    List<String> others = Definition.available(models);
    List<String> languages = models.catalogue().languages();
    if (!others.isEmpty()) {
      throw new UsageException(
          "the pipeline "
              + pipeline
              + " has no models for "
              + name(models.language())
              + ", which has: "
              + String.join(", ", others));
    } else if (!languages.isEmpty()
        && !languages.contains(LanguageCodes.shortest(models.language()))) {
      throw new UsageException(
          "there are no models for "
              + name(models.language())
              + "; train some, or choose one of these languages: "
              + String.join(", ", languages));
    }
  }
}

package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Languages;
import org.spinney.language.LanguageProfiles;
import org.spinney.options.UsageException;
import org.spinney.store.Catalogue;
import org.spinney.uima.convert.DocumentLanguage;

/**
 * Gives a document the language that its text is in, by which the engines after it choose their
 * models. A document that has no words, or is like none of the languages, is left as it is.
 */
@ResourceMetaData(name = "Spinney Language Identifier")
public final class LanguageIdentifier extends BaseAnnotator {
  /**
   * A folder of several languages that {@code spinney train} wrote, to choose among those instead
   * of the included ones.
   */
  public static final String PARAM_MODEL_LOCATION = ModelAnnotator.PARAM_MODEL_LOCATION;

  /**
   * The codes of the languages to choose among. If it is not set, they are all that the model
   * knows.
   */
  public static final String PARAM_LANGUAGES = "languages";

  /** Whether a document that already names its language keeps it. */
  public static final String PARAM_KEEP_LANGUAGE = "keepLanguage";

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_LANGUAGES, mandatory = false)
  private String @Nullable [] languages;

  @ConfigurationParameter(name = PARAM_KEEP_LANGUAGE, defaultValue = "true")
  private boolean keepLanguage;

  private LanguageProfiles profiles;
  private List<String> candidates;

  @Override
  void configure() throws IOException {
    profiles = Languages.profiles(new Catalogue(modelLocation));
    candidates = languages == null ? profiles.languages() : List.of(languages);
    for (String code : candidates) {
      if (!profiles.languages().contains(code)) {
        throw UsageException.unknown(name() + " knows no language", code, profiles.languages());
      }
    }
  }

  @Override
  void analyze(JCas jcas) {
    if (jcas.getDocumentText() != null
        && !(keepLanguage && DocumentLanguage.of(jcas).isPresent())) {
      profiles.identify(jcas.getDocumentText(), candidates).ifPresent(jcas::setDocumentLanguage);
    }
  }
}

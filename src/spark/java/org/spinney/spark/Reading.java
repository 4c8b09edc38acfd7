package org.spinney.spark;

import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.store.Catalogue;
import org.spinney.uima.io.LanguageChoice;

/**
 * The options that say how inputs are read, in a form that can be sent to an executor.
 *
 * @param from null to go by each file's ending and content
 * @param language a code, {@code auto} or null
 * @param models the location of the models, or null for the included ones
 */
record Reading(@Nullable Format from, @Nullable String language, @Nullable String models)
    implements Serializable {
  LanguageChoice languageChoice() throws IOException {
    return LanguageChoice.parse(language, new Catalogue(models));
  }
}

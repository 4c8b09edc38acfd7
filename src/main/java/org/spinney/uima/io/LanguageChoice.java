package org.spinney.uima.io;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Languages;
import org.spinney.store.Catalogue;

/** Says which language an input is in. */
@FunctionalInterface
public interface LanguageChoice {
  /** Says nothing. */
  LanguageChoice NONE = text -> Optional.empty();

  /**
   * Returns the language of an input that starts with some text, unless the text does not show it.
   */
  Optional<String> of(String text);

  /**
   * Returns the choice that a user's option asks for: none if it is null, a code, or {@code auto}.
   */
  static LanguageChoice parse(@Nullable String option, Catalogue models) throws IOException {
    if (option == null) {
      return NONE;
    }
    return option.equals(Languages.AUTO)
        ? Languages.profiles(models)::identify
        : text -> Optional.of(option);
  }
}

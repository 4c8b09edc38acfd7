package org.spinney.store;

import java.util.Locale;
import java.util.stream.Stream;

/** The ways in which one language's code may be written. */
public final class LanguageCodes {
  private LanguageCodes() {}

  /** Returns a code without a region such as -GB. */
  static String primary(String language) {
    return language.replaceFirst("[-_].*", "").toLowerCase(Locale.ROOT);
  }

  /** Returns that in two letters if ISO 639 has such a code, as {@code en} for {@code eng}. */
  public static String shortest(String language) {
    String code = primary(language);
    return code.length() != 3
        ? code
        : Stream.of(Locale.getISOLanguages())
            .map(Locale::forLanguageTag)
            .filter(locale -> locale.getISO3Language().equals(code))
            .map(Locale::getLanguage)
            .findFirst()
            .orElse(code);
  }
}

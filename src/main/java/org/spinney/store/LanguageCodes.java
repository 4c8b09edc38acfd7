package org.spinney.store;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which one language's code may be written. */
public final class LanguageCodes {
  private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\w.+-]|^\\.");

  /**
   * The code of each language, by its name in lower case: in English, and in the language itself.
   */
  private static final class Names {
    private static final Map<String, String> CODES = new HashMap<>();

    static {
      for (String code : Locale.getISOLanguages()) {
        Locale language = Locale.forLanguageTag(code);
        Stream.of(Locale.ENGLISH, language)
            .forEach(
                in ->
                    CODES.putIfAbsent(
                        language.getDisplayLanguage(in).toLowerCase(Locale.ROOT),
                        language.getLanguage()));
      }
    }
  }

  private LanguageCodes() {}

  /**
   * Returns the code of a language that a table may give by its name, such as "German". Anything
   * else stays as it is.
   */
  public static String ofName(String language) {
    return primary(language).length() <= 3
        ? language
        : Names.CODES.getOrDefault(language.toLowerCase(Locale.ROOT), language);
  }

  /**
   * Returns a code without a region such as -GB, as the name of a folder. A document may give any
   * text as its language, and that must not lead out of the models.
   */
  static String primary(String language) {
    return NOT_IN_NAME
        .matcher(language)
        .replaceAll("x")
        .replaceFirst("[-_].*", "")
        .toLowerCase(Locale.ROOT);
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

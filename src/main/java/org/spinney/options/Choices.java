package org.spinney.options;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Checks the values of options, most of which are one of a few words such as {@code
 * voted-perceptron}.
 */
public final class Choices {

  private Choices() {}

  /**
   * Returns the constant that a word names.
   *
   * @throws IllegalArgumentException with the words that would do, if it names none
   */
  public static <E extends Enum<E>> E parse(Class<E> type, String option, String word) {
    return parse(List.of(type.getEnumConstants()), option, word);
  }

  /** Does the same among some of the constants. */
  public static <E extends Enum<E>> E parse(List<E> constants, String option, String word) {
    for (E constant : constants) {
      if (name(constant).equalsIgnoreCase(word) || constant.name().equals(word)) {
        return constant;
      }
    }
    String allowed = constants.stream().map(Choices::name).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        option + " must be one of " + allowed + ", not '" + word + "'");
  }

  /** Returns the word for a constant. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Throws {@link IllegalArgumentException} unless an option is a number from 1 up to a limit. */
  public static void requireRange(String option, int value, int max) {
    if (value < 1 || value > max) {
      throw new IllegalArgumentException(option + " must be from 1 to " + max + ", not " + value);
    }
  }
}

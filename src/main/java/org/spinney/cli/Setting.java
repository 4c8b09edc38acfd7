package org.spinney.cli;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code --set Component.parameter=VALUE}. */
record Setting(String component, String parameter, String value) {
  private static final Pattern SYNTAX = Pattern.compile("([^=]+)\\.([^.=]+)=(.*)", Pattern.DOTALL);

  static Setting parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new UsageException("--set takes Component.parameter=VALUE, not '" + text + "'");
    }
    return new Setting(parts.group(1), parts.group(2), parts.group(3));
  }

  int asInt() {
    return convert(Integer::valueOf, "a whole number");
  }

  float asFloat() {
    return convert(Float::valueOf, "a number");
  }

  boolean asBoolean() {
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw mustBe("true or false");
    }
    return Boolean.parseBoolean(value);
  }

  private <T> T convert(Function<String, T> parser, String expected) {
    try {
      return parser.apply(value);
    } catch (NumberFormatException e) {
      throw mustBe(expected);
    }
  }

  private UsageException mustBe(String expected) {
    return new UsageException(
        component + "." + parameter + " must be " + expected + ", not '" + value + "'");
  }
}

package org.spinney.options;

import java.lang.reflect.Array;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One {@code --set Component.parameter=VALUE}. */
public record Setting(String component, String parameter, String value) {
  private static final Pattern SYNTAX = Pattern.compile("([^=]+)\\.([^.=]+)=(.*)", Pattern.DOTALL);

  public static Setting parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new UsageException("--set takes Component.parameter=VALUE, not '" + text + "'");
    }
    return new Setting(parts.group(1), parts.group(2), parts.group(3));
  }

  /**
   * Returns the value for a parameter that a descriptor declares. The values of a list are
   * separated by commas.
   *
   * @param type UIMA's name for its type, such as {@code Integer}
   */
  public Object as(String type, boolean multiValued) {
    if (multiValued) {
      List<Object> values =
          Stream.of(value.split(",", -1))
              .map(item -> new Setting(component, parameter, item).as(type, false))
              .toList();
      return values.toArray((Object[]) Array.newInstance(values.get(0).getClass(), 0));
    }
    return switch (type) {
      case "Integer" -> asInt();
      case "Long" -> convert(Long::valueOf, "a whole number");
      case "Float" -> asFloat();
      case "Double" -> convert(Double::valueOf, "a number");
      case "Boolean" -> asBoolean();
      default -> value;
    };
  }

  public int asInt() {
    return convert(Integer::valueOf, "a whole number");
  }

  public float asFloat() {
    return convert(Float::valueOf, "a number");
  }

  public boolean asBoolean() {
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

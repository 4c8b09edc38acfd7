package org.spinney.format.records;

import java.io.Serializable;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Spacing;

/**
 * Which of a record's fields hold its text and its ID. A name matches in any letter case, unless a
 * field has it exactly.
 *
 * @param text null for the field {@code text}
 * @param id null for the field {@code id}, which a record may then lack
 */
public record FieldNames(@Nullable String text, @Nullable String id) implements Serializable {
  public static final FieldNames DEFAULT = new FieldNames(null, null);

  private static final int MAX_LISTED = 40;

  @Nullable String findText(Collection<String> names) {
    return find(Objects.requireNonNullElse(text, "text"), names);
  }

  @Nullable String findId(Collection<String> names) {
    return find(Objects.requireNonNullElse(id, "id"), names);
  }

  private static @Nullable String find(String wanted, Collection<String> names) {
    return names.contains(wanted)
        ? wanted
        : names.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(null);
  }

  /** Returns which field is missing among some, as the cause in a message; or else null. */
  @Nullable String lacking(Collection<String> names) {
    if (findText(names) == null) {
      return missing(Objects.requireNonNullElse(text, "text"), names, "--text-field");
    }
    return id != null && findId(names) == null ? missing(id, names, "--id-field") : null;
  }

  private static String missing(String wanted, Collection<String> names, String option) {
    String known =
        names.stream()
            .filter(name -> !name.isEmpty())
            .limit(MAX_LISTED)
            .map(name -> StringUtils.abbreviate(Spacing.collapse(name), MAX_LISTED))
            .collect(Collectors.joining(", "));
    return "there is no field '%s'; the fields are: %s. Name one with %s, or see --from"
        .formatted(wanted, known.isEmpty() ? "none" : known, option);
  }
}

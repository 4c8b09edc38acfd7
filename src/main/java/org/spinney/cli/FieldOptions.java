package org.spinney.cli;

import org.jspecify.annotations.Nullable;
import org.spinney.format.records.FieldNames;
import picocli.CommandLine.Option;

/** The options that name the fields of a table, of JSON Lines or of vertical text. */
final class FieldOptions {
  @Option(
      names = "--text-field",
      paramLabel = "NAME",
      description =
          "The field or column that holds a record's text. Default: text, in any letter case.")
  private @Nullable String text;

  @Option(
      names = "--id-field",
      paramLabel = "NAME",
      description =
          "The field, column or attribute that holds a record's ID. Default: id, in any letter case.")
  private @Nullable String id;

  FieldNames value() {
    return new FieldNames(text, id);
  }
}

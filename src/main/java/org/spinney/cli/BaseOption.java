package org.spinney.cli;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinney.train.Trainer;
import picocli.CommandLine.Option;

/** The option that names the models which a training goes on from. */
final class BaseOption {
  private static final Pattern INCLUDED = Pattern.compile("[a-z]{2,3}|multilingual");

  @Option(
      names = "--base",
      paramLabel = "CODE|multilingual|DIR",
      description =
          "Go on from the included models of a language such as en, from the included multilingual network, or from a folder that 'spinney train' wrote.")
  private @Nullable String base;

  boolean isGiven() {
    return base != null;
  }

  /** A folder that has the name of a language is given as {@code ./en}. */
  void applyTo(Trainer trainer) {
    if (base != null && INCLUDED.matcher(base).matches()) {
      trainer.base(base);
    } else if (base != null) {
      trainer.base(Path.of(base));
    }
  }
}

package org.spinney.assembly;

import java.util.List;
import java.util.Objects;
import org.spinney.mbr.Ranking;
import org.spinney.pcfg.HeadRules;
import org.spinney.syntax.ConstituentTree;

/** The stage of {@code DependencyConverter}. */
record ConverterStage(HeadRules rules) implements Stage {
  static Setup<ConverterStage> setUp(Settings settings) {
    return new Setup<>(
        models -> List.of(),
        models ->
            new ConverterStage(
                HeadRules.load(settings.optional("headRulesLocation", String.class))));
  }

  @Override
  public Findings apply(Findings findings) {
    Ranking<ConstituentTree> list = Objects.requireNonNull(findings.constituents());
    return findings.withDependencies(list.first(findings.request().k()).map(rules::dependencies));
  }
}

package org.spinney.assembly;

import java.util.List;
import org.spinney.constraint.TreeConstraints;
import org.spinney.eval.AttachmentLoss;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mbr.ConstrainedDecoder;
import org.spinney.mbr.Decoder;
import org.spinney.mbr.DependencyDecoder;
import org.spinney.mbr.Estimator;
import org.spinney.mbr.MbrModel;
import org.spinney.mbr.Mode;
import org.spinney.mbr.Ranking;
import org.spinney.mbr.Selector;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;

/** The stage of {@code MbrSelector}. */
public record SelectorStage(
    Selector selector, DependencyDecoder unconstrained, TreeConstraints constraints)
    implements Stage {
  public static Setup<SelectorStage> setUp(Settings settings) {
    Mode mode = settings.choice("mode", Mode.class);
    Estimator estimator = settings.optionalChoice("probabilities", Estimator.class);
    DependencyDecoder decoder =
        new DependencyDecoder(
            settings.choice("loss", AttachmentLoss.class), settings.isSet("projective"));
    Float scale = settings.optional("scale", Float.class);
    if (scale != null && !(scale > 0 && Float.isFinite(scale))) {
      throw new IllegalArgumentException("scale must be a positive number, not " + scale);
    }
    Setup.Maker<MbrModel, SelectorStage> maker =
        (model, beside) ->
            new SelectorStage(
                new Selector(model, mode, estimator, scale),
                decoder,
                settings.isSet("constrained")
                    ? TreeConstraints.load(beside)
                    : TreeConstraints.NONE);
    return settings.variant().equals(Engine.UNTUNED)
        ? new Setup<>(models -> List.of(), models -> maker.make(MbrModel.UNTUNED, models))
        : Setup.of(MbrModel.KIND, settings.variant(), maker);
  }

  /** Returns the decoder for the dependency trees of a tagged sentence. */
  public Decoder<DependencyTree> decoder(Sentence sentence) {
    return new ConstrainedDecoder(unconstrained, constraints, sentence);
  }

  @Override
  public Findings apply(Findings findings) {
    Ranking<ConstituentTree> constituents = findings.constituents();
    boolean predicted = findings.predictedTags();
    Findings chosen =
        constituents == null
            ? findings.withDependencies(
                selector.select(
                    findings.requireDependencies(), decoder(findings.sentence()), predicted))
            : findings.withConstituents(
                selector.select(constituents, ConstituentDecoder.INSTANCE, predicted));
    return chosen.afterSelection();
  }
}

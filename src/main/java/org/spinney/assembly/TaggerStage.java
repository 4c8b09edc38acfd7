package org.spinney.assembly;

import org.spinney.syntax.Sentence;
import org.spinney.tag.ScoredTags;
import org.spinney.tag.TagScheme;
import org.spinney.tag.TaggerModel;

/** The stage of {@code PosTagger}. */
public record TaggerStage(TaggerModel model, boolean retag) implements Stage.Tagging {
  public static Setup<TaggerStage> setUp(Settings settings) {
    return Setup.of(
        TaggerModel.KIND,
        settings.variant(),
        (model, beside) -> new TaggerStage(model, settings.isSet("retag")));
  }

  @Override
  public TagScheme scheme() {
    return model.scheme();
  }

  @Override
  public Sentence tag(Sentence sentence) {
    return model.tag(sentence);
  }

  @Override
  public ScoredTags tagWithConfidence(Sentence sentence) {
    Sentence tagged = tag(sentence);
    return new ScoredTags(tagged, model.confidence(sentence, tagged));
  }

  @Override
  public Findings apply(Findings findings) {
    Sentence tagged = tag(findings.sentence());
    return model.lacksTags(findings.sentence())
        ? findings.withPredictedTags(tagged)
        : findings.with(tagged);
  }
}

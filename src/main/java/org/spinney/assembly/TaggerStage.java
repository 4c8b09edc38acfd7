package org.spinney.assembly;

import java.util.List;
import org.spinney.syntax.Sentence;
import org.spinney.tag.ScoredTags;
import org.spinney.tag.TagScheme;
import org.spinney.tag.TaggerModel;

/** The stage of {@code PosTagger}. */
public record TaggerStage(TaggerModel model, Clitics clitics, boolean retag)
    implements Stage.Tagging {
  public static Setup<TaggerStage> setUp(Settings settings) {
    return Setup.of(
        TaggerModel.KIND,
        settings.variant(),
        (model, beside) -> new TaggerStage(model, new Clitics(beside), settings.isSet("retag")));
  }

  @Override
  public TagScheme scheme() {
    return model.scheme();
  }

  @Override
  public Sentence tag(Sentence sentence) {
    return sentence.has(word -> word.lemma() == null) || model.lacksTags(sentence)
        ? clitics
            .split(sentence, List.of())
            .map(split -> split.tokensWith(model.tag(split.words())))
            .orElseGet(() -> model.tag(sentence))
        : sentence;
  }

  @Override
  public ScoredTags tagWithConfidence(Sentence sentence) {
    return clitics.scoredTags(
        sentence,
        words -> {
          Sentence tagged = model.tag(words);
          return new ScoredTags(tagged, model.confidence(words, tagged));
        });
  }

  @Override
  public Findings apply(Findings findings) {
    Sentence tagged = tag(findings.sentence());
    return model.lacksTags(findings.sentence())
        ? findings.withPredictedTags(tagged)
        : findings.with(tagged);
  }
}

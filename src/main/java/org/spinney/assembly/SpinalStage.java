package org.spinney.assembly;

import java.util.List;
import org.spinney.mbr.Ranking;
import org.spinney.spinal.SpinalModel;
import org.spinney.spinal.SpinalOptions;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Sentence;

/**
 * The stage of {@code SpinalParser}.
 *
 * @param listName the name of the lists that it writes
 */
public record SpinalStage(SpinalModel model, SpinalOptions options, String listName)
    implements Stage {
  /** The variant that parses from left to right. */
  public static final String INCREMENTAL = "incremental";

  public static Setup<SpinalStage> setUp(Settings settings) {
    SpinalOptions options =
        new SpinalOptions(
            settings.integer("k"),
            settings.optional("beamWidth", Integer.class),
            settings.isSet("combineParses"),
            settings.integer("tagHypotheses"),
            settings.integer("maxSentenceLength"));
    return Setup.of(
        SpinalModel.KIND,
        settings.variant(),
        (model, beside) -> new SpinalStage(model, options, "spinal-" + settings.variant()));
  }

  /** Throws {@link IllegalArgumentException} if a sentence has no XPOS tags, or is too long. */
  public void requireParsable(Sentence sentence) {
    if (sentence.size() > 0 && sentence.word(1).xpos() == null) {
      throw new IllegalArgumentException("SpinalParser needs XPOS tags; run PosTagger first");
    }
    if (sentence.size() > Derivation.MAX_WORDS) {
      throw new IllegalArgumentException(
          "it has "
              + sentence.size()
              + " words, and a derivation may have "
              + Derivation.MAX_WORDS);
    }
  }

  /** Returns so many derivations of such a sentence. */
  public Ranking<Derivation> parse(Sentence sentence, int k) {
    return Ranking.of(listName, model.parse(sentence, options.withK(k)), List.of());
  }

  @Override
  public Findings apply(Findings findings) {
    Sentence sentence = findings.sentence();
    requireParsable(sentence);
    Ranking<Derivation> list =
        parse(
            sentence,
            ListSettings.listLength(
                options.k(), options.maxSentenceLength(), findings.request(), sentence));
    Findings parsed = findings.withDependencies(list.map(Derivation::dependencies));
    return list.best().tree().hasSpines()
        ? parsed.withConstituents(list.map(Derivation::derivedTree))
        : parsed;
  }
}

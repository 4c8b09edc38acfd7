package org.spinney.assembly;

import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.mbr.Ranking;
import org.spinney.options.Choices;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.TreeScore;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.tag.ForeignTags;
import org.spinney.tag.TagColumn;

/**
 * The stage of {@code ConstituentParser}.
 *
 * @param readsTags whether the words' XPOS tags guide the parser
 */
public record ConstituentStage(
    ConstituentModel model, int k, int maxSentenceLength, TreeScore decoding, boolean readsTags)
    implements Stage {
  private static final Logger LOG = LoggerFactory.getLogger(ConstituentStage.class);

  public static Setup<ConstituentStage> setUp(Settings settings) {
    TreeScore decoding = settings.choice("decoding", TreeScore.class);
    int k = settings.integer("k");
    int maxSentenceLength = settings.integer("maxSentenceLength");
    Choices.requireRange("k", k, KBest.MAX_K);
    Choices.requireRange("maxSentenceLength", maxSentenceLength, ConstituentModel.MAX_PIECE);
    return Setup.of(
        ConstituentModel.KIND,
        settings.variant(),
        (model, beside) ->
            new ConstituentStage(model, k, maxSentenceLength, decoding, settings.isSet("readPOS")));
  }

  /** Returns so many trees of a sentence, or one flat tree with a warning. */
  public Ranking<ConstituentTree> parse(Sentence sentence, int trees) {
    ConstituentModel.Result result = model.parse(sentence, trees, maxSentenceLength, decoding);
    if (result.flat()) {
      LOG.warn(
          "the grammar has no tree for the sentence \"{}\", so it is left flat",
          sentence.opening());
    }
    return Ranking.of(ConstituentModel.KIND.name(), result.trees(), List.of());
  }

  @Override
  public Findings apply(Findings findings) {
    Sentence sentence = findings.sentence();
    Sentence read = readsTags ? sentence : ForeignTags.of(Set.of(TagColumn.XPOS)).hide(sentence);
    return findings.withConstituents(
        parse(read, ListSettings.listLength(k, maxSentenceLength, findings.request(), sentence)));
  }
}

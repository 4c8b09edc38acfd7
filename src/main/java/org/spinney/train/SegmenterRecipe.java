package org.spinney.train;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllBuilder;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.segment.Abbreviations;
import org.spinney.segment.RawEvidence;
import org.spinney.segment.SegmenterModel;
import org.spinney.segment.SegmenterTrainer;
import org.spinney.segment.UnsplitStretches;
import org.spinney.store.ModelKind;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.Spacing;

/** How the segmenter is trained and scored. */
final class SegmenterRecipe {
  private static final Logger LOG = LoggerFactory.getLogger(SegmenterRecipe.class);

  /** A segmenter that finds fewer sentences than this, by F1, is not fit for raw text. */
  private static final double MIN_SENTENCES = 0.6;

  private SegmenterRecipe() {}

  static Recipe<SegmenterModel> create(WordEvidence evidence) {
    return new Recipe<SegmenterModel>(
            SegmenterModel.KIND, ModelKind.DEFAULT_VARIANT, data -> train(data, evidence))
        .inheritedIf(data -> true);
  }

  private static Trained<SegmenterModel> train(TrainingData data, WordEvidence evidence) {
    String text = ConllText.of(data.dev()).text();
    RawEvidence raw = evidence.forSegmenter(data);
    Abbreviations abbreviations = raw.abbreviations();
    SegmentedText treebank = ConllText.of(data.treebank());
    BitSet unsplit = UnsplitStretches.find(treebank, ConllText.of(data.dev()));
    if (!unsplit.isEmpty()) {
      data.training()
          .report(
              "segmenter: %d sentences lie in stretches that have hardly any of the dev data's multiword tokens, so those are learned from the rest"
                  .formatted(unsplit.cardinality()),
              () -> "");
    }
    SegmenterModel segmenter =
        new SegmenterTrainer(treebank, data.sentences(), raw, data.training().besideAnother())
            .train(
                unsplit,
                model ->
                    data.devScore(
                        segment(model, text), Metric.TOKENS, Metric.WORDS, Metric.SENTENCES));
    if (!data.dev().isEmpty()) {
      scoreRunningText(data, segment(segmenter, Spacing.collapse(text)));
    }
    return data.describe(segmenter)
        .with(
            "abbreviations", abbreviations.general().size() + abbreviations.beforeNumbers().size());
  }

  /** A treebank's paragraphs give away sentence ends, so the score that counts is without them. */
  private static void scoreRunningText(TrainingData data, List<ConllSentence> output) {
    UdScores scores = UdScores.of(data.dev(), output);
    String summary = scores.summary(Metric.WORDS, Metric.SENTENCES);
    data.training().report("segmenter, on running text", () -> summary);
    if (scores.count(Metric.SENTENCES).f1() < MIN_SENTENCES) {
      LOG.warn(
          "the segmenter is bad on running text ({}); give it more data, or parse with --from lines",
          summary);
    }
  }

  private static List<ConllSentence> segment(SegmenterModel model, String text) {
    return model.segment(text).sentences().stream()
        .map(tokens -> ConllBuilder.sentence(text, tokens, Map.of()))
        .toList();
  }
}

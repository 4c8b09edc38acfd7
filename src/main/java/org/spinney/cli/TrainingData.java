package org.spinney.cli;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllBuilder;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.learn.Training;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.mst.TrainingTree;
import org.spinney.segment.SegmenterModel;
import org.spinney.segment.SegmenterTrainer;
import org.spinney.store.Provenance;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TaggerModel;
import org.spinney.tag.TaggerTrainer;

/** The treebanks of one training run, and what several models derive from them. */
final class TrainingData {
  private final List<ConllSentence> treebank;
  private final List<ConllSentence> dev;
  private final Training training;
  private final Provenance provenance;
  private final List<Sentence> sentences;
  private @Nullable List<TrainingTree> trees;

  TrainingData(
      List<ConllSentence> treebank,
      List<ConllSentence> dev,
      Training training,
      Provenance provenance) {
    this.treebank = treebank;
    this.dev = dev;
    this.training = training;
    this.provenance = provenance;
    this.sentences = treebank.stream().map(ConllSentence::sentence).toList();
  }

  Trained<SegmenterModel> segmenter() {
    String text = ConllText.of(dev).text();
    SegmenterModel model =
        new SegmenterTrainer(ConllText.of(treebank), sentences, training)
            .train(
                current ->
                    devScore(
                        () ->
                            current.segment(text).sentences().stream()
                                .map(tokens -> ConllBuilder.sentence(text, tokens, Map.of()))
                                .toList(),
                        Metric.TOKENS,
                        Metric.WORDS,
                        Metric.SENTENCES));
    return new Trained<>(SegmenterModel.KIND, model, provenance);
  }

  Trained<TaggerModel> tagger() {
    TaggerModel model =
        new TaggerTrainer(sentences, training)
            .train(
                current ->
                    devScore(
                        () ->
                            dev.stream()
                                .map(gold -> gold.withTags(current.tag(gold.sentence().untagged())))
                                .toList(),
                        Metric.UPOS,
                        Metric.XPOS,
                        Metric.UFEATS,
                        Metric.LEMMAS));
    return new Trained<>(TaggerModel.KIND, model, provenance)
        .with("UPOS tags", String.join(" ", model.uposTags()))
        .with("XPOS tags", String.join(" ", model.xposTags()));
  }

  Trained<ParserModel> parser(ParserTrainer.Options options) {
    ParserModel model = new ParserTrainer(options, training).train(trees(), devTrees());
    return new Trained<>(ParserModel.KIND, model, provenance)
        .with("options", options)
        .with("projective", model.isProjective())
        .with("labels", String.join(" ", model.labels()));
  }

  private String devScore(Supplier<List<ConllSentence>> output, Metric... metrics) {
    return dev.isEmpty() ? "" : UdScores.of(dev, output.get()).summary(metrics);
  }

  private List<Parsed<DependencyTree>> devTrees() {
    return dev.stream().map(gold -> new Parsed<>(gold.sentence(), gold.tree())).toList();
  }

  private List<TrainingTree> trees() {
    if (trees == null) {
      List<Sentence> predicted = TaggerTrainer.jackknife(sentences, training);
      trees =
          IntStream.range(0, treebank.size())
              .mapToObj(
                  i -> new TrainingTree(treebank.get(i).tree(), sentences.get(i), predicted.get(i)))
              .toList();
    }
    return trees;
  }
}

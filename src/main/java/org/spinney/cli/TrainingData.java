package org.spinney.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.EvalbParameters;
import org.spinney.eval.EvalbReport;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllBuilder;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.format.Decimals;
import org.spinney.learn.Training;
import org.spinney.mst.ParseOptions;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.mst.TrainingTree;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.ConstituentTrainer;
import org.spinney.pcfg.HeadRules;
import org.spinney.rerank.Constituents;
import org.spinney.rerank.Dependencies;
import org.spinney.rerank.Example;
import org.spinney.segment.SegmenterModel;
import org.spinney.segment.SegmenterTrainer;
import org.spinney.store.Provenance;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TaggerModel;
import org.spinney.tag.TaggerTrainer;

/** The treebanks of one training run, and what several models derive from them. */
final class TrainingData {
  private final List<ConllSentence> treebank;
  private final List<ConllSentence> dev;
  private final List<ConstituentTree> constituents;
  private final List<ConstituentTree> devConstituents;
  private final Training training;
  private final Provenance provenance;
  private final List<Sentence> sentences;
  private final Once<TaggerModel> tagger = new Once<>(TrainingData::trainTagger);
  private final Once<List<TrainingTree>> trees = new Once<>(TrainingData::jackknifeTags);

  TrainingData(
      Treebank source, @Nullable Treebank devSource, Training training, Provenance provenance) {
    this.treebank = source.sentences();
    this.constituents = source.trees();
    this.dev = devSource == null ? List.of() : devSource.sentences();
    this.devConstituents = devSource == null ? List.of() : devSource.trees();
    this.training = training;
    this.provenance = provenance;
    this.sentences = treebank.stream().map(ConllSentence::sentence).toList();
  }

  Training training() {
    return training;
  }

  /** Returns a model with the facts that all models of this run share. */
  <M> Trained<M> describe(M model) {
    return new Trained<>(model, provenance);
  }

  Trained<SegmenterModel> segmenter() {
    String text = ConllText.of(dev).text();
    return describe(
        new SegmenterTrainer(ConllText.of(treebank), sentences, training)
            .train(
                model ->
                    devScore(
                        model.segment(text).sentences().stream()
                            .map(tokens -> ConllBuilder.sentence(text, tokens, Map.of()))
                            .toList(),
                        Metric.TOKENS,
                        Metric.WORDS,
                        Metric.SENTENCES)));
  }

  Trained<TaggerModel> tagger() {
    TaggerModel model = tagger.get(this);
    return describe(model)
        .with("UPOS tags", String.join(" ", model.uposTags()))
        .with("XPOS tags", String.join(" ", model.xposTags()));
  }

  private TaggerModel trainTagger() {
    return new TaggerTrainer(sentences, training)
        .train(
            model ->
                devScore(
                    dev.stream()
                        .map(gold -> gold.withTags(model.tag(gold.sentence().untagged())))
                        .toList(),
                    Metric.UPOS,
                    Metric.XPOS,
                    Metric.UFEATS,
                    Metric.LEMMAS));
  }

  private String devScore(List<ConllSentence> output, Metric... metrics) {
    return dev.isEmpty() ? "" : UdScores.of(dev, output).summary(metrics);
  }

  List<Parsed<DependencyTree>> devTrees() {
    return dev.stream().map(gold -> new Parsed<>(gold.sentence(), gold.tree())).toList();
  }

  List<TrainingTree> trees() {
    return trees.get(this);
  }

  private List<TrainingTree> jackknifeTags() {
    List<Sentence> predicted = TaggerTrainer.jackknife(sentences, training);
    return IntStream.range(0, treebank.size())
        .mapToObj(i -> new TrainingTree(treebank.get(i).tree(), sentences.get(i), predicted.get(i)))
        .toList();
  }

  /**
   * Returns a parser's lists for every sentence, once with gold tags and once with predicted ones.
   */
  Lists<DependencyTree> lists(ParserTrainer trainer, ParserModel model, ParseOptions options) {
    List<List<Example<DependencyTree>>> train =
        trainer.jackknife(model, (tree, heldOut) -> examples(tree, heldOut, options));
    Stream<TrainingTree> devTrees =
        dev.stream()
            .map(
                gold ->
                    new TrainingTree(
                        gold.tree(),
                        gold.sentence(),
                        tagger.get(this).tag(gold.sentence().untagged())));
    return Lists.of(
        new Dependencies(model.gradient()),
        train.stream().flatMap(List::stream).toList(),
        devTrees.flatMap(tree -> examples(tree, model, options).stream()).toList());
  }

  private static List<Example<DependencyTree>> examples(
      TrainingTree tree, ParserModel model, ParseOptions options) {
    return Stream.of(tree.gold(), tree.predicted())
        .map(
            sentence ->
                new Example<>(
                    sentence, model.parse(sentence, List.of(), options).trees(), tree.tree()))
        .toList();
  }

  Trained<ConstituentModel> grammar(ConstituentTrainer.Options options) {
    ConstituentModel model =
        new ConstituentTrainer(constituents, options, training).train(this::devScore);
    return describe(model)
        .with("options", options)
        .with("labels", String.join(" ", model.labels()));
  }

  private String devScore(ConstituentModel model) {
    List<List<ConstituentTree>> parsed =
        devLists(model, 1).stream().map(example -> example.list().trees()).toList();
    return parsed.isEmpty()
        ? ""
        : "F1 "
            + Decimals.percent(
                new EvalbReport(devConstituents, parsed, EvalbParameters.COLLINS).brackets().f1());
  }

  /** Returns a grammar's lists for every sentence, with predicted tags. */
  Lists<ConstituentTree> lists(
      ConstituentTrainer.Options options, ConstituentModel model, int k, HeadRules headRules) {
    List<TrainingTree> tagged = trees();
    List<Example<ConstituentTree>> train =
        new ConstituentTrainer(constituents, options, training)
            .jackknife(
                (index, heldOut) ->
                    example(tagged.get(index).predicted(), constituents.get(index), heldOut, k));
    return Lists.of(new Constituents(headRules, model.gradient()), train, devLists(model, k));
  }

  private List<Example<ConstituentTree>> devLists(ConstituentModel model, int k) {
    return devConstituents.stream()
        .map(gold -> example(tagger.get(this).tag(gold.sentence().untagged()), gold, model, k))
        .toList();
  }

  private static Example<ConstituentTree> example(
      Sentence sentence, ConstituentTree gold, ConstituentModel model, int k) {
    return new Example<>(
        sentence, model.parse(sentence, k, ConstituentModel.USUAL_PIECE).trees(), gold);
  }
}

package org.spinney.cli;

import org.spinney.format.ConllBuilder;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.rerank.Dependencies;
import org.spinney.syntax.DependencyTree;
import org.spinney.rerank.Example;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.spinney.eval.Metric;
import org.spinney.mst.ParseOptions;
import org.spinney.syntax.Parsed;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.store.Provenance;
import org.spinney.segment.SegmenterModel;
import org.spinney.segment.SegmenterTrainer;
import org.spinney.syntax.Sentence;
import java.util.stream.Stream;
import org.spinney.tag.TaggerModel;
import org.spinney.tag.TaggerTrainer;
import org.spinney.learn.Training;
import org.spinney.mst.TrainingTree;
import org.spinney.eval.UdScores;
/** The treebanks of one training run, and what several models derive from them. */
final class TrainingData {
  private final List<ConllSentence> treebank;
  private final List<ConllSentence> dev;
  private final Training training;
  private final Provenance provenance;
  private final List<Sentence> sentences;
  private final Once<TaggerModel> tagger = new Once<>(TrainingData::trainTagger);
  private final Once<List<TrainingTree>> trees = new Once<>(TrainingData::jackknifeTags);

  TrainingData(List<ConllSentence> treebank, List<ConllSentence> dev, Training training, Provenance provenance) {
    this.treebank = treebank;
    this.dev = dev;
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
    return describe(new SegmenterTrainer(ConllText.of(treebank), sentences, training).train(model -> devScore(model.segment(text).sentences().stream().map(tokens -> ConllBuilder.sentence(text, tokens, Map.of())).toList(), Metric.TOKENS, Metric.WORDS, Metric.SENTENCES)));
  }

  Trained<TaggerModel> tagger() {
    TaggerModel model = tagger.get(this);
    return describe(model).with("UPOS tags", String.join(" ", model.uposTags())).with("XPOS tags", String.join(" ", model.xposTags()));
  }

  private TaggerModel trainTagger() {
    return new TaggerTrainer(sentences, training).train(model -> devScore(dev.stream().map(gold -> gold.withTags(model.tag(gold.sentence().untagged()))).toList(), Metric.UPOS, Metric.XPOS, Metric.UFEATS, Metric.LEMMAS));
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
    return IntStream.range(0, treebank.size()).mapToObj(i -> new TrainingTree(treebank.get(i).tree(), sentences.get(i), predicted.get(i))).toList();
  }

  /** Returns a parser's lists for every sentence, once with gold tags and once with predicted ones. */
  Lists<DependencyTree> lists(ParserTrainer trainer, ParserModel model, ParseOptions options) {
    List<List<Example<DependencyTree>>> train = trainer.jackknife(model, (tree, heldOut) -> examples(tree, heldOut, options));
    Stream<TrainingTree> devTrees = dev.stream().map(gold -> new TrainingTree(gold.tree(), gold.sentence(), tagger.get(this).tag(gold.sentence().untagged())));
    return Lists.of(new Dependencies(model.gradient()), train.stream().flatMap(List::stream).toList(), devTrees.flatMap(tree -> examples(tree, model, options).stream()).toList());
  }

  private static List<Example<DependencyTree>> examples(TrainingTree tree, ParserModel model, ParseOptions options) {
    return Stream.of(tree.gold(), tree.predicted()).map(sentence -> new Example<>(sentence, model.parse(sentence, List.of(), options).trees(), tree.tree())).toList();
  }
}

package org.spinney.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spinney.assembly.trees.Constituents;
import org.spinney.assembly.trees.Dependencies;
import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.Decoding;
import org.spinney.decode.Example;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.ScoredSentence;
import org.spinney.neural.AnnotatedSentence;
import org.spinney.neural.EncodedSentence;
import org.spinney.neural.NetworkData;
import org.spinney.neural.NetworkParser;
import org.spinney.neural.SilverTree;
import org.spinney.pcfg.HeadRules;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;

/**
 * Makes the k-best lists from which the stages after a network learn.
 *
 * @param whole opens the network that has learned from all the sentences
 * @param trainer trains and opens another like it
 */
record NeuralLists(
    NetworkData sentences,
    Supplier<NetworkParser> whole,
    Function<NetworkData, NetworkParser> trainer,
    ParseOptions options) {
  /**
   * The sentences are dealt to two halves in stretches of this many, so that each half has whole
   * documents of every genre.
   */
  private static final int MAX_STRETCH = 200;

  /** The most silver sentences whose lists are made, since all are held in memory. */
  private static final int MAX_SILVER = 30_000;

  /**
   * Returns lists of dependency trees.
   *
   * @param withMembers adds any linear members. They have seen the training sentences, so they join
   *     for the dev data alone
   */
  RerankingData<DependencyTree> dependencies(
      List<Parsed<DependencyTree>> dev, Function<ArcFactoredSentence, ScoredSentence> withMembers) {
    return new RerankingData<>(
        new Dependencies(null),
        () ->
            sentences.silverTrees().size() > sentences.train().size()
                ? silverLists()
                : treebankLists(),
        ofWhole(dev, (parser, gold) -> example(parser, gold, withMembers)));
  }

  private List<Example<DependencyTree>> treebankLists() {
    return jackknife(
        (parser, each) ->
            Stream.ofNullable(each.dependencies())
                .filter(tree -> each.gaps().isEmpty())
                .map(tree -> new Parsed<>(each.sentence(), tree))
                .map(gold -> example(parser, gold, alone -> alone)));
  }

  /**
   * A student has seen each of many silver sentences only a few times, and errs on it much as on a
   * new one. So these lists need no further networks.
   */
  private List<Example<DependencyTree>> silverLists() {
    List<SilverTree> all = sentences.silverTrees();
    int size = Math.min(all.size(), MAX_SILVER);
    return ofWhole(
        LongStream.range(0, size).mapToObj(i -> all.get((int) (i * all.size() / size))).toList(),
        (parser, silver) -> example(parser, silver.best(), alone -> alone));
  }

  RerankingData<ConstituentTree> constituents(HeadRules headRules, List<ConstituentTree> dev) {
    return new RerankingData<>(
        new Constituents(headRules, null),
        () ->
            jackknife(
                (parser, each) ->
                    Stream.ofNullable(each.constituents())
                        .filter(gold -> parser.inventory().hasPhrases())
                        .map(gold -> example(parser, gold))),
        ofWhole(dev, this::example));
  }

  private <G, T> List<Example<T>> ofWhole(
      List<G> trees, BiFunction<NetworkParser, G, Example<T>> example) {
    try (NetworkParser parser = whole.get()) {
      return trees.stream().map(gold -> example.apply(parser, gold)).toList();
    }
  }

  /**
   * Each half is parsed by a network of the other. Those two take as long to train as the whole.
   */
  private <T> List<Example<T>> jackknife(
      BiFunction<NetworkParser, AnnotatedSentence, Stream<Example<T>>> examples) {
    List<AnnotatedSentence> all = sentences.train();
    List<List<AnnotatedSentence>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    int stretch = Math.min(MAX_STRETCH, (all.size() + 1) / 2);
    for (int i = 0; i < all.size(); i++) {
      halves.get(i / stretch % 2).add(all.get(i));
    }
    List<Example<T>> lists = new ArrayList<>();
    for (int half = 0; half < 2 && all.size() > 1; half++) {
      try (NetworkParser parser = trainer.apply(sentences.with(halves.get(1 - half)))) {
        halves.get(half).forEach(each -> examples.apply(parser, each).forEach(lists::add));
      }
    }
    return lists;
  }

  private Example<DependencyTree> example(
      NetworkParser parser,
      Parsed<DependencyTree> gold,
      Function<ArcFactoredSentence, ScoredSentence> withMembers) {
    ScoredSentence scored =
        withMembers.apply(parser.score(parser.encode(gold.sentence().untagged())));
    return new Example<>(
        scored.sentence(), Decoding.parse(scored, List.of(), options).trees(), gold.tree());
  }

  private Example<ConstituentTree> example(NetworkParser parser, ConstituentTree gold) {
    EncodedSentence encoded = parser.encode(gold.sentence().untagged());
    return new Example<>(
        encoded.sentence(),
        parser.constituents(encoded, options.k(), options.maxSentenceLength()),
        gold);
  }
}

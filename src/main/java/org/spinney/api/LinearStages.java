package org.spinney.api;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.spinney.assembly.trees.RerankerFile;
import org.spinney.cluster.Clusterings;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.eval.AttachmentLoss;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mbr.ConstrainedDecoder;
import org.spinney.mbr.Decoder;
import org.spinney.mbr.DependencyDecoder;
import org.spinney.mbr.MbrModel;
import org.spinney.mbr.Ranking;
import org.spinney.mbr.Selector;
import org.spinney.mst.Cascade;
import org.spinney.mst.ParserModel;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.Members;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.HeadRules;
import org.spinney.pcfg.TreeScore;
import org.spinney.rerank.RerankerModel;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TaggerModel;

/** The tagger, and a linear parser with whatever chooses from its lists. */
record LinearStages(TaggerModel tagger, Parser parser) implements Stages {
  /** The stages after the tagger, which are told whether it has predicted any tag. */
  @FunctionalInterface
  interface Parser {
    Result parse(Sentence tagged, boolean predicted, ParseOptions options);
  }

  /** The lengths of the lists that the rerankers are given, unless the caller wants longer ones. */
  private static final int ENSEMBLE_LIST = 10;

  private static final int GRAMMAR_LIST = 50;

  static Stages fast(Models models) throws IOException {
    Cascade parser =
        models.load(ParserModel.KIND, "first-order").parser().under(TreeConstraints.load(models));
    return new LinearStages(
        tagger(models),
        (tagged, predicted, options) ->
            Result.of(
                tagged, parser.parse(tagged, List.of(), options.withProjective(false)), null));
  }

  static Stages accurate(Models models) throws IOException {
    EnsembleModel model = models.load(EnsembleModel.KIND, ModelKind.DEFAULT_VARIANT);
    Clusterings clusterings =
        Clusterings.load(models, String.join("+", Members.clusterings(model.lineup())));
    TreeConstraints constraints = TreeConstraints.load(models);
    DependencyDecoder decoder = new DependencyDecoder(AttachmentLoss.MIXED, false);
    Cascade ensemble = model.parser(Members.load(model.lineup(), models)).under(constraints);
    Chooser<DependencyTree> chooser =
        Chooser.load(
            models,
            "ensemble",
            DependencyTree.class,
            sentence -> new ConstrainedDecoder(decoder, constraints, sentence));
    return new LinearStages(
        tagger(models),
        (tagged, predicted, options) -> {
          Sentence clustered = clusterings.annotate(tagged);
          Parse parse =
              ensemble.parse(
                  clustered, List.of(), options.withK(Math.max(options.k(), ENSEMBLE_LIST)));
          Ranking<DependencyTree> chosen =
              chooser.choose(clustered, predicted, parse.trees(), parse.headProbabilities());
          return new Result(
              tagged, byRisk(chosen, options.k()), chosen.best().headProbabilities(), null);
        });
  }

  static Stages constituents(Models models) throws IOException {
    ConstituentModel grammar = models.load(ConstituentModel.KIND, ModelKind.DEFAULT_VARIANT);
    Chooser<ConstituentTree> chooser =
        Chooser.load(
            models, "pcfg", ConstituentTree.class, sentence -> ConstituentDecoder.INSTANCE);
    HeadRules rules = HeadRules.collins();
    return new LinearStages(
        tagger(models),
        (tagged, predicted, options) -> {
          KBest<ConstituentTree> list =
              grammar
                  .parse(
                      tagged,
                      Math.max(options.k(), GRAMMAR_LIST),
                      ConstituentModel.DEFAULT_PIECE,
                      TreeScore.MAX_RULE)
                  .trees();
          KBest<ConstituentTree> trees =
              byRisk(chooser.choose(tagged, predicted, list, List.of()), options.k());
          return new Result(tagged, trees.map(rules::dependencies), DoubleList.of(), trees);
        });
  }

  private static TaggerModel tagger(Models models) throws IOException {
    return models.load(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT);
  }

  /** A reranker and an MBR selector, as the engines of those names run them. */
  private record Chooser<T>(
      String variant,
      RerankerModel<T> reranker,
      Selector selector,
      Function<Sentence, Decoder<T>> decoder) {
    static <T> Chooser<T> load(
        Models models, String variant, Class<T> type, Function<Sentence, Decoder<T>> decoder)
        throws IOException {
      return new Chooser<>(
          variant,
          models.load(RerankerFile.KIND, variant).of(type),
          new Selector(models.load(MbrModel.KIND, variant)),
          decoder);
    }

    Ranking<T> choose(
        Sentence sentence, boolean predictedTags, KBest<T> list, List<double[]> headProbabilities) {
      return selector.select(
          Ranking.of(variant, list, headProbabilities).after(reranker.score(sentence, list)),
          decoder.apply(sentence),
          predictedTags);
    }
  }

  private static <T> KBest<T> byRisk(Ranking<T> ranking, int k) {
    return new KBest<>(
        ranking.entries().stream()
            .limit(k)
            .map(entry -> new Candidate<>(entry.tree(), Math.log1p(-entry.risk())))
            .toList());
  }

  @Override
  public Sentence tag(Sentence sentence) {
    return tagger.tag(sentence);
  }

  @Override
  public Result parse(Sentence sentence, ParseOptions options) {
    return parser.parse(tag(sentence), tagger.lacksTags(sentence), options);
  }
}

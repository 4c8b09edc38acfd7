package org.spinney.assembly;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.Decoding;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.ScoredSentence;
import org.spinney.ensemble.Mixture;
import org.spinney.mbr.Ranking;
import org.spinney.mst.Cascade;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.Members;
import org.spinney.neural.EncodedSentence;
import org.spinney.neural.NetworkParser;
import org.spinney.neural.NeuralModel;
import org.spinney.store.Lineup;
import org.spinney.store.ModelException;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.Arc;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.tag.ScoredTags;
import org.spinney.tag.TagScheme;
import org.spinney.tag.TaggerModel;

/**
 * The stage of {@code NeuralParser}.
 *
 * @param members the linear members that join the network, or null if it parses alone
 * @param writesConstituents whether it finds constituents too
 */
public record NeuralStage(
    NetworkParser network,
    @Nullable Linear members,
    ListSettings list,
    Clitics clitics,
    boolean retag,
    boolean writesConstituents)
    implements Stage.Tagging, Stage.Parsing {
  private static final Logger LOG = LoggerFactory.getLogger(NeuralStage.class);

  /** The linear members, and what they weigh beside the network. */
  public record Linear(Cascade parser, Mixture mixture) {}

  public static Setup<NeuralStage> setUp(Settings settings) {
    ListSettings list = ListSettings.of(settings, NeuralModel.KIND.name());
    if (settings.isSet("ensemble")) {
      Members.graphBased(settings.lineup(Lineup.GRAPH_BASED));
    }
    return new Setup<>(
        models -> needs(settings, models),
        models ->
            !settings.isSet("writeConstituent")
                || hasPhrases(models.load(NeuralModel.KIND, settings.variant())),
        models -> load(settings, list, models));
  }

  private static boolean hasPhrases(NeuralModel model) {
    return model.heads().inventory().hasPhrases();
  }

  private static List<String> needs(Settings settings, Models models) throws IOException {
    List<String> files = new ArrayList<>(NeuralModel.files(models, settings.variant()));
    files.add(TaggerModel.KIND.fileName(ModelKind.DEFAULT_VARIANT));
    if (hasMembers(settings, models)) {
      files.addAll(memberFiles(settings, models));
    }
    return files;
  }

  /** Members that the user has named must be there. The others join if the models have them all. */
  private static boolean hasMembers(Settings settings, Models models) throws IOException {
    boolean named =
        settings.optional("members", String[].class) != null
            || settings.optional("pruner", String.class) != null;
    return settings.isSet("ensemble")
        && (named || models.lacking(memberFiles(settings, models)).isEmpty());
  }

  private static List<String> memberFiles(Settings settings, Models models) throws IOException {
    Lineup trained =
        models
            .findBeside(Mixture.KIND, settings.variant())
            .map(Mixture::lineup)
            .orElse(Lineup.GRAPH_BASED);
    return Stream.concat(
            Stream.of(Mixture.KIND.fileName(settings.variant())),
            LinearStage.files(settings.lineup(trained)).stream())
        .toList();
  }

  private static NeuralStage load(Settings settings, ListSettings list, Models models)
      throws IOException {
    NeuralModel model = NeuralModel.load(models, settings.variant());
    boolean constituents = settings.isSet("writeConstituent");
    if (constituents && !hasPhrases(model)) {
      throw new ModelException(
          "the neural model", "it has learned no constituents; train it on Penn trees too");
    }
    TaggerModel lemmatizer = models.load(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT);
    Linear members = members(settings, models);
    return new NeuralStage(
        new NetworkParser(model, models, lemmatizer, list.constraints(models)),
        members,
        list,
        new Clitics(models),
        settings.isSet("retag"),
        constituents);
  }

  private static @Nullable Linear members(Settings settings, Models models) throws IOException {
    if (hasMembers(settings, models)) {
      Mixture mixture = models.load(Mixture.KIND, settings.variant());
      return new Linear(
          EnsembleModel.UNTUNED.parser(Members.load(settings.lineup(mixture.lineup()), models)),
          mixture);
    }
    if (settings.isSet("ensemble")
        && models.findBeside(Mixture.KIND, settings.variant()).isPresent()) {
      LOG.warn(
          "the network parses alone, since its ensemble lacks {}",
          String.join(", ", new TreeSet<>(models.lacking(memberFiles(settings, models)))));
    }
    return null;
  }

  @Override
  public TagScheme scheme() {
    return network.scheme();
  }

  @Override
  public Sentence tag(Sentence sentence) {
    return read(sentence).tagged();
  }

  @Override
  public ScoredTags tagWithConfidence(Sentence sentence) {
    return clitics.scoredTags(
        sentence,
        words -> {
          EncodedSentence encoded = network.encode(words);
          return new ScoredTags(encoded.sentence(), network.confidence(words, encoded));
        });
  }

  /** Runs the encoder on the words of a sentence's tokens. */
  public Reading read(Sentence tokens) {
    return new Reading(tokens);
  }

  /**
   * One sentence under the network. It is encoded once, unless a token that is several words has to
   * be taken whole too.
   */
  public final class Reading {
    private final Optional<SplitSentence> split;
    private final EncodedSentence encoded;
    private final Sentence tagged;

    private Reading(Sentence tokens) {
      split = clitics.split(tokens, List.of());
      encoded = network.encode(split.map(SplitSentence::words).orElse(tokens));
      tagged = split.map(words -> words.tokensWith(encoded.sentence())).orElse(encoded.sentence());
    }

    /** Returns the tokens with all their tags. */
    public Sentence tagged() {
      return tagged;
    }

    /** Returns the dependency trees that contain some given arcs. */
    public Parse parse(List<Arc> given, ParseOptions options) {
      Optional<SplitSentence> words =
          given.isEmpty() || split.isEmpty() ? split : clitics.split(tagged, given);
      EncodedSentence read =
          words.equals(split)
              ? encoded
              : network.encode(words.map(SplitSentence::words).orElse(tagged));
      Function<List<Arc>, Parse> parser = arcs -> Decoding.parse(score(read), arcs, options);
      return words
          .map(each -> each.parse(read.sentence(), given, parser))
          .orElseGet(() -> parser.apply(given));
    }

    /** Returns the constituent trees, whose leaves are the tokens. */
    public Ranking<ConstituentTree> constituents(ParseOptions options) {
      return Ranking.of(
          list.name(),
          network.constituents(
              split.isEmpty() ? encoded : network.encode(tagged),
              options.k(),
              options.maxSentenceLength()),
          List.of());
    }
  }

  @Override
  public ScoredSentence score(Sentence sentence) {
    return score(network.encode(sentence));
  }

  private ScoredSentence score(EncodedSentence encoded) {
    ArcFactoredSentence alone = network.score(encoded);
    return members == null
        ? alone
        : members.mixture().mix(alone, members.parser().score(encoded.sentence()));
  }

  @Override
  public Findings apply(Findings findings) {
    ParseOptions options = list.options(findings.request(), findings.sentence());
    Reading read = read(findings.sentence());
    Findings parsed =
        findings
            .with(read.tagged())
            .withDependencies(list.rank(read.parse(findings.request().given(), options)));
    return writesConstituents ? parsed.withConstituents(read.constituents(options)) : parsed;
  }

  @Override
  public void close() {
    network.close();
  }
}

package org.spinney.assembly;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.ScoredSentence;
import org.spinney.mst.Cascade;
import org.spinney.mst.ParserModel;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.Members;
import org.spinney.store.Lineup;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TaggerModel;

/**
 * The stage of {@code MstParser} or of {@code EnsembleParser}.
 *
 * @param models those that the parser is among, whose tagger tags the words of a token that is
 *     split
 */
public record LinearStage(Cascade parser, ListSettings list, Models models, Clitics clitics)
    implements Stage.Parsing {
  /** The variant of a single parser that scores arcs alone. */
  public static final String FIRST_ORDER = "first-order";

  private LinearStage(Cascade parser, ListSettings list, Models models) {
    this(parser, list, models, new Clitics(models));
  }

  public static Setup<LinearStage> setUpSingle(Settings settings) {
    ListSettings list = ListSettings.of(settings, ParserModel.KIND.name());
    return Setup.of(
        ParserModel.KIND,
        settings.variant(),
        (model, beside) ->
            new LinearStage(model.parser().under(list.constraints(beside)), list, beside));
  }

  public static Setup<LinearStage> setUpEnsemble(Settings settings) {
    ListSettings list = ListSettings.of(settings, EnsembleModel.KIND.name());
    Members.graphBased(settings.lineup(Lineup.DEFAULT));
    boolean untuned = settings.variant().equals(Engine.UNTUNED);
    String recorded = untuned ? ModelKind.DEFAULT_VARIANT : settings.variant();
    return new Setup<>(
        models -> {
          List<String> files =
              new ArrayList<>(untuned ? List.of() : List.of(EnsembleModel.KIND.fileName(recorded)));
          Lineup fallback = untuned ? EnsembleModel.UNTUNED.lineup() : Lineup.DEFAULT;
          files.addAll(files(settings.lineup(recordedLineup(models, recorded).orElse(fallback))));
          return files;
        },
        models -> {
          EnsembleModel model =
              untuned ? EnsembleModel.UNTUNED : models.load(EnsembleModel.KIND, recorded);
          Lineup trained =
              untuned ? recordedLineup(models, recorded).orElse(model.lineup()) : model.lineup();
          return new LinearStage(
              model
                  .parser(Members.load(settings.lineup(trained), models))
                  .under(list.constraints(models)),
              list,
              models);
        });
  }

  private static Optional<Lineup> recordedLineup(Models models, String variant) throws IOException {
    return models.findBeside(EnsembleModel.KIND, variant).map(EnsembleModel::lineup);
  }

  /** Returns the files of a lineup's models, and of the clusterings that they read. */
  static List<String> files(Lineup lineup) {
    return Stream.concat(
            Members.files(lineup).stream(),
            ClusterStage.files(Members.clusterings(lineup)).stream())
        .toList();
  }

  /** Returns the dependency trees of a tagged sentence that contain some given arcs. */
  public Parse parse(Sentence tokens, List<Arc> given, ParseOptions options) {
    return clitics
        .split(tokens, given)
        .flatMap(
            split ->
                Uncheck.get(() -> models.findBeside(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT))
                    .map(tagger -> tagger.tag(split.words()))
                    .map(
                        words ->
                            split.parse(words, given, arcs -> parser.parse(words, arcs, options))))
        .orElseGet(() -> parser.parse(tokens, given, options));
  }

  @Override
  public ScoredSentence score(Sentence sentence) {
    return parser.score(sentence);
  }

  @Override
  public Findings apply(Findings findings) {
    Sentence sentence = findings.sentence();
    return findings.withDependencies(
        list.rank(
            parse(
                sentence, findings.request().given(), list.options(findings.request(), sentence))));
  }
}

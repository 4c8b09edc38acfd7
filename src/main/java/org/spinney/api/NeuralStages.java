package org.spinney.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.spinney.cluster.Clusterings;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.ParseOptions;
import org.spinney.mst.members.Members;
import org.spinney.neural.EncodedSentence;
import org.spinney.neural.NetworkParser;
import org.spinney.store.Lineup;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.Sentence;

/** The neural parser, after the clusterings that its linear members read, if it has any. */
record NeuralStages(NetworkParser parser, Clusterings clusterings, boolean constituents)
    implements Stages {

  static Stages dependencies(Models models) throws IOException {
    return new NeuralStages(
        NetworkParser.load(models, ModelKind.DEFAULT_VARIANT, Lineup.GRAPH_BASED)
            .under(TreeConstraints.load(models)),
        Clusterings.load(models, String.join("+", Members.clusterings(Lineup.GRAPH_BASED))),
        false);
  }

  static Stages constituents(Models models) throws IOException {
    NetworkParser parser = NetworkParser.load(models, ModelKind.DEFAULT_VARIANT, null);
    parser.requirePhrases();
    return new NeuralStages(
        parser.under(TreeConstraints.load(models)), new Clusterings(Map.of()), true);
  }

  @Override
  public Sentence tag(Sentence sentence) {
    return parser.encode(sentence).sentence();
  }

  @Override
  public Result parse(Sentence sentence, ParseOptions options) {
    EncodedSentence encoded = parser.encode(clusterings.annotate(sentence));
    return Result.of(
        new Sentence(encoded.sentence().words(), sentence.clusters()),
        parser.parse(encoded, List.of(), options),
        constituents
            ? parser.constituents(encoded, options.k(), options.maxSentenceLength())
            : null);
  }
}

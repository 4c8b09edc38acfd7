package org.spinney.assembly;

import java.io.IOException;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.Bagging;
import org.spinney.decode.Labelling;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.mbr.Ranking;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * The parameters that all dependency parsers have.
 *
 * @param name the name of the lists that the parser writes
 */
public record ListSettings(String name, ParseOptions options, boolean constrained) {
  /**
   * Reads the parameters of a parser, whose lists are named for its kind and for any variant but
   * the default.
   */
  static ListSettings of(Settings settings, String kind) {
    return new ListSettings(
        settings.variant().equals(ModelKind.DEFAULT_VARIANT)
                && settings.engine() != Engine.MST_PARSER
            ? kind
            : kind + "-" + settings.variant(),
        new ParseOptions(
            settings.integer("k"),
            settings.integer("maxSentenceLength"),
            settings.isSet("writeConfidence"),
            settings.choice("bagging", Bagging.class),
            settings.optional("projective", Boolean.class),
            settings.optionalChoice("labelling", Labelling.class)),
        settings.isSet("constrained"));
  }

  TreeConstraints constraints(Models models) throws IOException {
    return constrained ? TreeConstraints.load(models) : TreeConstraints.NONE;
  }

  /**
   * Returns the options with as long a list as a caller wants, and with confidences if the caller
   * wants those.
   */
  ParseOptions options(Findings.Request request, Sentence sentence) {
    ParseOptions longer =
        options.withK(listLength(options.k(), options.maxSentenceLength(), request, sentence));
    return request.confidence() ? longer.withConfidence() : longer;
  }

  /**
   * Returns how many trees a parser with its own {@code k} is to list, or refuses a list that would
   * be too large.
   */
  static int listLength(int k, int maxSentenceLength, Findings.Request request, Sentence sentence) {
    int length = Math.max(k, request.k());
    KBest.requireSize(sentence.size() > maxSentenceLength ? 1 : length, sentence.size());
    return length;
  }

  /** Returns a parse as a list under this name. */
  public Ranking<DependencyTree> rank(Parse parse) {
    return Ranking.of(name, parse.trees(), parse.headProbabilities());
  }
}

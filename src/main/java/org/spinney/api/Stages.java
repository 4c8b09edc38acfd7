package org.spinney.api;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** What follows the segmenter in one of the included pipelines. */
interface Stages {

  /**
   * All that the stages say of a sentence.
   *
   * @param headProbabilities of the best tree; empty unless they were asked for and are known
   * @param constituents null unless the pipeline finds them
   */
  record Result(
      Sentence sentence,
      KBest<DependencyTree> dependencies,
      DoubleList headProbabilities,
      @Nullable KBest<ConstituentTree> constituents) {

    static Result of(
        Sentence sentence, Parse parse, @Nullable KBest<ConstituentTree> constituents) {
      List<double[]> probabilities = parse.headProbabilities();
      return new Result(
          sentence,
          parse.trees(),
          probabilities.isEmpty() ? DoubleList.of() : DoubleList.of(probabilities.get(0)),
          constituents);
    }
  }

  Sentence tag(Sentence sentence);

  /** Tags and parses a sentence. Of the options, only k and the confidence are the caller's. */
  Result parse(Sentence sentence, ParseOptions options);
}

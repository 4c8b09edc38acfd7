package org.spinney.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinney.Fixtures;

/**
 * Lists the training options and the parameters of each engine, and the words that they take. No
 * descriptor declares those, so they are read from the errors for an unknown name or value.
 */
final class OptionSurface {
  /** A pipeline that has each engine. */
  private static final Map<String, String> PIPELINES =
      Map.of(
          "Segmenter", "fast",
          "PosTagger", "fast",
          "ClusterAnnotator", "accurate",
          "MstParser", "fast",
          "EnsembleParser", "accurate",
          "NeuralParser", "neural",
          "ConstituentParser", "constituents-fast",
          "SpinalParser", "spinal",
          "Reranker", "reranked",
          "MbrSelector", "reranked");

  /** The parameters whose words are checked when an engine starts, and not when it is trained. */
  private static final List<String> CHECKED_AT_START =
      List.of("Segmenter.layout", "PosTagger.foreignTags", "MbrSelector.probabilities");

  private OptionSurface() {}

  static List<String> list() {
    List<String> facts = new ArrayList<>();
    PIPELINES.forEach(
        (engine, pipeline) -> {
          for (String option :
              listed("known: (.*)", plan(pipeline, engine, engine + ".unknown=1"))) {
            String name = engine + "." + option;
            facts.add("option " + name);
            choices(misspell(pipeline, engine, name))
                .forEach(word -> facts.add("choice " + name + " " + word));
          }
        });
    return facts;
  }

  private static Run misspell(String pipeline, String engine, String option) {
    return CHECKED_AT_START.contains(option)
        ? Run.of("parse", "--pipeline", pipeline, "--set", option + "=?")
        : plan(pipeline, engine, option + "=?");
  }

  /** Plans a training run, which an unknown option ends before anything is trained. */
  private static Run plan(String pipeline, String engine, String setting) {
    return Run.of(
        "train",
        "--train",
        Fixtures.CONLLU,
        "--pipeline",
        pipeline,
        "--set",
        setting,
        "--set",
        engine + ".unknown=1",
        "-o",
        "target/never-written");
  }

  /** Returns the words that a failed run has offered in place of a wrong one. */
  static List<String> choices(Run failed) {
    return listed("must be one of (.*), not", failed);
  }

  private static List<String> listed(String pattern, Run failed) {
    Matcher list = Pattern.compile(pattern).matcher(failed.err());
    return list.find() ? List.of(list.group(1).split(", ")) : List.of();
  }
}

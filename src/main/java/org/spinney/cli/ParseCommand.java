package org.spinney.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.corpus.CorpusJob;
import org.spinney.corpus.PipelineChoice;
import org.spinney.format.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code spinney parse}. */
@Command(
    name = "parse",
    description = "Parse text or tokens, and write the trees.",
    sortOptions = false)
final class ParseCommand implements Callable<Integer> {
  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE.xml",
      description =
          "accurate, neural, compact, second-order, reranked, fast, constituents, constituents-fast, neural-constituents, spinal, spinal-bidirectional, or an engine descriptor. Default: the first of these that there are models for.")
  private @Nullable String name;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "Models from 'spinney train'. Default: the included English ones.")
  private @Nullable Path models;

  @Option(
      names = "--language",
      paramLabel = "CODE|auto",
      description =
          "The language of the input, such as de; or auto, to identify that of each file. Default: English, or what an XMI file says.")
  private @Nullable String language;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "text, lines (a sentence a line), tokenized (the same, with spaces between tokens), conllu, conllup, conllx, conll09, ptb, nbest, spinal, xmi, jsonl, csv, tsv, html, tei or vertical. Default: by the file's ending and content.")
  private @Nullable Format from;

  @Mixin private FieldOptions fields;

  @Option(
      names = "--document-ids",
      description =
          "Give each plain file a document ID, and sentence IDs that are unique in the corpus, as a record has.")
  private boolean documentIds;

  @Mixin private CorpusOptions corpus;

  @Option(names = "--retag", description = "Predict all tags, even those that the input has.")
  private boolean retag;

  @Option(
      names = "--foreign-tags",
      paramLabel = "COLUMNS",
      description =
          "The input's tags that are of another scheme than the model's, and are kept but not read: none, or any of upos, xpos and features, joined by +. Default: auto.")
  private @Nullable String foreignTags;

  @Option(
      names = "--keep-arcs",
      description = "Keep the input's arcs, and find the best trees that contain them.")
  private boolean keepArcs;

  @Option(names = "--enhanced", description = "Add the enhanced dependencies, in DEPS.")
  private boolean enhanced;

  @Option(
      names = "--confidence",
      description =
          "Add the probability of each word's head to MISC, and that of any enhanced arcs.")
  private boolean confidence;

  @Option(
      names = "--offsets",
      description = "Add each token's place in the text to MISC, as TokenRange and SpacesAfter.")
  private boolean offsets;

  @Option(
      names = "--set",
      paramLabel = "Component.parameter=VALUE",
      description = "Set a parameter of an engine.")
  private List<String> settings = new ArrayList<>();

  @Mixin private ClassPathOption classPath;

  private final Console console;

  ParseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    PipelineChoice pipeline =
        new PipelineChoice(
            name, models, language, retag, foreignTags, keepArcs, enhanced, settings);
    CorpusJob job = corpus.job(from, fields.value(), documentIds, confidence, offsets);
    return classPath
        .value()
        .during(() -> console.run(surroundings -> pipeline.run(job, surroundings)));
  }
}

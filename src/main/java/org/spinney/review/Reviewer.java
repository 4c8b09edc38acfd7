package org.spinney.review;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.assembly.Assembly;
import org.spinney.assembly.Definition;
import org.spinney.assembly.Languages;
import org.spinney.decode.Verdict;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.format.FormatException;
import org.spinney.format.TreebankFiles;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.options.UsageException;
import org.spinney.store.Catalogue;
import org.spinney.store.Models;
import org.spinney.syntax.Sentence;

/**
 * Finds the annotations of a treebank that a parser doubts. Its setters return it, and it is for
 * one thread at a time.
 */
public final class Reviewer {
  private static final Logger LOG = LoggerFactory.getLogger(Reviewer.class);

  private @Nullable String pipeline;
  private @Nullable String location;
  private @Nullable String language;
  private @Nullable Charset encoding;
  private @Nullable Folds folds;
  private int threads = Training.DEFAULT_THREADS;
  private Progress progress = Progress.SILENT;

  /** Trains the models that judge one fold. */
  @FunctionalInterface
  public interface FoldTrainer {
    /** Learns from a CoNLL-U file, and writes the models to a folder. */
    void train(Path treebank, Path models) throws IOException;
  }

  private record Folds(int count, FoldTrainer trainer) {}

  /**
   * Sets an included pipeline. The default is {@code neural} if there are models for it, and else
   * the first that there are models for.
   */
  public Reviewer pipeline(String name) {
    pipeline = name;
    return this;
  }

  /** Sets a folder that {@code spinney train} wrote, to use instead of the included models. */
  public Reviewer models(Path folder) {
    location = folder.toString();
    return this;
  }

  /** Sets the language of the models, which is English by default. */
  public Reviewer language(String code) {
    language = code;
    return this;
  }

  /** Sets the treebank's encoding, which is otherwise detected. */
  public Reviewer encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  /**
   * Has each of some stretches of the treebank judged by models that have learned from all the
   * others.
   */
  public Reviewer folds(int count, FoldTrainer trainer) {
    if (count < 2) {
      throw new UsageException("there must be at least 2 folds, not " + count);
    }
    folds = new Folds(count, trainer);
    return this;
  }

  /** Sets the number of threads that judge sentences, which changes no result. */
  public Reviewer threads(int count) {
    threads = UsageException.requireThreads(count);
    return this;
  }

  /** Sets who hears how the review is going. */
  public Reviewer progress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Reviews a file of CoNLL-U or CoNLL-X. Words that have no head are passed over. */
  public Review review(Path treebank) throws IOException {
    if (folds != null && location != null) {
      throw new UsageException(
          "each fold is judged by models that are trained for it, so no others can be named");
    }
    List<ConllSentence> sentences = read(treebank);
    Models models =
        new Models(Objects.requireNonNullElse(language, Catalogue.DEFAULT_LANGUAGE), location);
    return new Review(folds == null ? judge(sentences, models) : judge(sentences, folds));
  }

  private List<ConllSentence> read(Path file) throws IOException {
    if (!TreebankFiles.format(file, encoding).isConll()) {
      throw new FormatException(file.toString(), "expected a treebank of CoNLL-U or CoNLL-X");
    }
    List<ConllSentence> sentences = new ArrayList<>();
    for (ConllSentence sentence : TreebankFiles.conll(file, encoding, false)) {
      sentences.add(
          sentence.comment("sent_id") == null
              ? sentence.withId(Integer.toString(sentences.size() + 1))
              : sentence);
    }
    sentences.removeIf(sentence -> sentence.arcs().isEmpty());
    if (sentences.isEmpty()) {
      throw new FormatException(
          file.toString(), "no word has a HEAD, so there is nothing to review");
    }
    return sentences;
  }

  /** The folds are stretches, which keeps the sentences of a document together. */
  private List<Review.Item> judge(List<ConllSentence> sentences, Folds plan) throws IOException {
    if (plan.count() > sentences.size()) {
      throw new UsageException(
          "there are " + plan.count() + " folds, but only " + sentences.size() + " sentences");
    }
    // All folds use one folder, so that each one's models replace the last one's in memory.
    Path folder = Files.createTempDirectory("spinney-folds");
    try {
      List<Review.Item> items = new ArrayList<>();
      for (int fold = 0; fold < plan.count(); fold++) {
        progress.report("fold " + (fold + 1) + " of " + plan.count());
        List<ConllSentence> rest = new ArrayList<>(sentences);
        List<ConllSentence> own =
            rest.subList(
                (int) ((long) fold * rest.size() / plan.count()),
                (int) ((fold + 1L) * rest.size() / plan.count()));
        List<ConllSentence> heldOut = List.copyOf(own);
        own.clear();
        plan.trainer()
            .train(
                Files.writeString(
                    folder.resolve("train.conllu"),
                    rest.stream().map(ConllSentence::block).collect(Collectors.joining())),
                folder);
        items.addAll(judge(heldOut, new Models(Catalogue.DEFAULT_LANGUAGE, folder.toString())));
      }
      return items;
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private List<Review.Item> judge(List<ConllSentence> sentences, Models models) throws IOException {
    try (Assembly loaded = Assembly.load(definition(models), models)) {
      Assembly parser = loaded.forTagsOf(sentences.stream().map(ConllSentence::sentence).toList());
      Languages.warning(models, ConllText.of(sentences).text()).ifPresent(LOG::warn);
      progress.start("reviewing", sentences.size());
      return new Training(Training.DEFAULT_SEED, threads, progress)
          .inParallel(sentences.size(), i -> doubts(sentences.get(i), parser)).stream()
              .flatMap(List::stream)
              .toList();
    }
  }

  private Definition definition(Models models) throws IOException {
    String name =
        pipeline != null
            ? pipeline
            : Definition.available(models).contains("neural")
                ? "neural"
                : Definition.preferred(models);
    Definition definition = Definition.included(name);
    if (!definition.hasDependencyParser()) {
      throw new UsageException(
          "the pipeline " + name + " has no dependency parser, so it cannot judge arcs");
    } else if (language != null && models.catalogue().isByLanguage()) {
      Languages.requirePipeline(name, models);
    }
    return definition;
  }

  private List<Review.Item> doubts(ConllSentence annotated, Assembly parser) {
    String id = String.valueOf(annotated.comment("sent_id"));
    Sentence words = annotated.sentence();
    List<Verdict> verdicts = parser.judge(words, annotated.arcs()).orElse(List.of());
    if (verdicts.isEmpty()) {
      LOG.warn("the sentence {} is too long to be parsed whole, and is not reviewed", id);
    }
    progress.step();
    return verdicts.stream()
        .filter(verdict -> !verdict.agrees())
        .map(
            verdict ->
                new Review.Item(
                    new Doubt(
                        id, words, verdict.given(), verdict.probability(), verdict.proposed()),
                    verdicts))
        .toList();
  }
}

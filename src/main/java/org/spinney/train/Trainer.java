package org.spinney.train;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Definition;
import org.spinney.cluster.BrownClusters;
import org.spinney.files.Input;
import org.spinney.format.TextInput;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Failures;
import org.spinney.pipeline.Pipeline;
import org.spinney.segment.Abbreviations;
import org.spinney.store.Provenance;
import org.spinney.tag.LexiconEntry;

/**
 * Trains every model that some pipelines need, as {@code spinney train} does. Its setters return
 * it, and it is for one thread at a time.
 */
public final class Trainer {
  private static final Pattern LANGUAGE_CODE = Pattern.compile("[a-z]{2,3}");

  private final List<String> pipelines;
  private final List<String> settings = new ArrayList<>();
  private @Nullable Treebank dev;
  private final Map<String, Treebank> devByLanguage = new TreeMap<>();
  private @Nullable Treebank constituents;
  private @Nullable Treebank devConstituents;
  private SilverTrees silver = SilverTrees.NONE;
  private @Nullable RawFiles raw;
  private @Nullable String textField;
  private @Nullable BrownClusters clusters;
  private WordLists lists = WordLists.NONE;
  private @Nullable IOFunction<Treebank, Base> base;
  private boolean reuse;
  private long seed = Training.DEFAULT_SEED;
  private int threads = Training.DEFAULT_THREADS;
  private String language = Provenance.UNSPECIFIED;
  private String licence = Provenance.UNSPECIFIED;
  private Progress progress = Progress.SILENT;

  /**
   * Takes included pipelines by name, or engine descriptors by path. None means {@code accurate},
   * or with a base the first pipeline that it has.
   */
  public Trainer(String... pipelines) {
    this.pipelines = List.of(pipelines);
  }

  /**
   * Sets included models to go on from: those of a language such as {@code en}, or {@code
   * multilingual} for the network that many languages share.
   */
  public Trainer base(String name) {
    base = treebank -> Base.included(name, language, treebank);
    return this;
  }

  /** Sets a folder of trained models to go on from. */
  public Trainer base(Path folder) {
    base = treebank -> Base.in(folder, language, treebank);
    return this;
  }

  /** Sets the treebank that is scored after each pass, and tuned on. */
  public Trainer dev(Treebank treebank) {
    dev = treebank;
    return this;
  }

  /** Sets the dev treebank of one of several languages that are trained together. */
  public Trainer dev(String code, Treebank treebank) {
    devByLanguage.put(code, treebank);
    return this;
  }

  /**
   * Sets Penn trees from which the neural parser learns constituents, beside the dependencies of
   * the main treebank. A sentence that is in both is learned from once.
   */
  public Trainer trees(Treebank treebank) {
    constituents = treebank;
    return this;
  }

  /** Sets the same for dev data. */
  public Trainer devTrees(Treebank treebank) {
    devConstituents = treebank;
    return this;
  }

  /**
   * Sets raw text, in files or folders, to learn word clusters, abbreviations and lemmas from.
   *
   * @param encoding null to detect it
   */
  public Trainer raw(List<Path> text, @Nullable Charset encoding) throws IOException {
    raw = text.isEmpty() ? null : RawFiles.rereadable(Input.of(text, System.in), encoding);
    return this;
  }

  /**
   * Sets the field or column that holds the raw text, where that is a table or JSON Lines. If it is
   * null, as by default, that is {@code text}.
   */
  public Trainer textField(@Nullable String name) {
    textField = name;
    return this;
  }

  /**
   * Sets a CoNLL file of trees that a better parser has made. The tagger, the linear dependency
   * parsers, the compact network and their rerankers learn from them too.
   *
   * @param minConfidence a sentence is left out if the mean of its {@code HeadProb} is lower; 0
   *     keeps all
   * @param encoding null to detect it
   */
  public Trainer silver(Path file, double minConfidence, @Nullable Charset encoding)
      throws IOException {
    silver = SilverTrees.read(file, encoding, minConfidence);
    return this;
  }

  /** Sets a paths file of Brown clusters, to use instead of learning them. */
  public Trainer clusters(Path paths) throws IOException {
    clusters = BrownClusters.ofPaths(paths);
    return this;
  }

  /** Sets a lexicon, whose rows have a form, its lemma and its UPOS between tabs. */
  public Trainer lexicon(Path file) throws IOException {
    lists = new WordLists(LexiconEntry.readAll(TextInput.open(file, null)), lists.abbreviations());
    return this;
  }

  /** Sets a list of abbreviations, one on each line, to add to those that are learned. */
  public Trainer abbreviations(Path file) throws IOException {
    lists = new WordLists(lists.lexicon(), Abbreviations.ofList(TextInput.open(file, null)));
    return this;
  }

  /** Sets a training option or an engine's parameter, as in {@code MstParser.passes=3}. */
  public Trainer set(String setting) {
    settings.add(setting);
    return this;
  }

  /**
   * Sets whether the models that the output folder has are kept, instead of being trained again.
   */
  public Trainer reuse(boolean keep) {
    reuse = keep;
    return this;
  }

  /** Sets the seed of all random choices. */
  public Trainer seed(long value) {
    seed = value;
    return this;
  }

  /** Sets how many independent jobs run at once. The models do not depend on it. */
  public Trainer threads(int count) {
    threads = UsageException.requireThreads(count);
    return this;
  }

  /** Sets the language that the models record. */
  public Trainer language(String code) {
    language = code;
    return this;
  }

  /** Sets the licence that the models record. */
  public Trainer licence(String text) {
    licence = text;
    return this;
  }

  /** Sets who hears of each pass and its dev score. */
  public Trainer progress(Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Trains all the models, and only then writes them into a folder.
   *
   * @throws IllegalArgumentException if a pipeline or a setting is unknown or makes no sense
   */
  public void train(Treebank treebank, Path folder) throws IOException {
    if (!devByLanguage.isEmpty()) {
      throw new UsageException(
          "the dev treebanks have languages, so the training treebanks need them too");
    }
    Base start = base == null ? null : base.apply(treebank);
    TrainingPlan plan =
        start == null
            ? plan(Scope.ALONE)
            : plan(pipelines.isEmpty() ? List.of(start.pipeline()) : pipelines, Scope.after(start));
    TrainingSources sources =
        new TrainingSources(
            treebank,
            dev,
            constituents,
            devConstituents,
            silver,
            raw == null ? null : raw.textField(textField),
            clusters,
            lists,
            folder,
            reuse,
            start);
    TrainingRun run =
        new TrainingRun(
            new Training(seed, threads, progress),
            start == null || !language.equals(Provenance.UNSPECIFIED) ? language : start.language(),
            licence);
    Failures.unwrapping(
        () -> {
          run.run(plan, sources);
          return folder;
        });
  }

  /**
   * Trains the models of several languages, each into a folder of its code inside the given one. A
   * neural pipeline learns one network from all of them together.
   *
   * @param treebanks by the ISO 639 code of their language, such as {@code de}
   * @throws IllegalArgumentException also if a source that is for one language has been set, such
   *     as raw text
   */
  public void train(Map<String, Treebank> treebanks, Path folder) throws IOException {
    requireOnlyTreebanks(treebanks.keySet());
    SortedMap<String, TrainingSources> sources = new TreeMap<>();
    treebanks.forEach(
        (code, treebank) ->
            sources.put(
                code,
                new TrainingSources(
                    treebank,
                    devByLanguage.get(code),
                    null,
                    null,
                    SilverTrees.NONE,
                    null,
                    null,
                    WordLists.NONE,
                    folder.resolve(code),
                    reuse,
                    null)));
    MultilingualRun run =
        new MultilingualRun(sources, folder, new Training(seed, threads, progress), licence);
    Failures.unwrapping(
        () -> {
          run.run(this::plan);
          return folder;
        });
  }

  private void requireOnlyTreebanks(Set<String> codes) {
    if (codes.isEmpty() || !codes.stream().allMatch(LANGUAGE_CODE.asMatchPredicate())) {
      throw new UsageException(
          "each treebank needs a language code of two or three small letters, and these are "
              + new TreeSet<>(codes));
    }
    for (String code : devByLanguage.keySet()) {
      if (!codes.contains(code)) {
        throw UsageException.unknown(
            "there is dev data, but no training data, for the language",
            code,
            new TreeSet<>(codes));
      }
    }
    boolean hasOthers =
        Stream.of(dev, constituents, devConstituents, raw, clusters, base)
            .anyMatch(Objects::nonNull);
    if (hasOthers
        || !silver.trees().isEmpty()
        || !lists.equals(WordLists.NONE)
        || !language.equals(Provenance.UNSPECIFIED)) {
      throw new UsageException(
          "several languages are trained from their treebanks alone, and each dev treebank needs its language; train a language by itself to give it other sources");
    }
  }

  private TrainingPlan plan(Scope scope) throws IOException {
    return plan(pipelines.isEmpty() ? List.of(Definition.DEFAULT) : pipelines, scope);
  }

  private TrainingPlan plan(List<String> names, Scope scope) throws IOException {
    List<Pipeline> loaded = new ArrayList<>();
    for (String name : names) {
      loaded.add(Pipeline.load(name));
    }
    return TrainingPlan.of(loaded, settings, scope);
  }
}

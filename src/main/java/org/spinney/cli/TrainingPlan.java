package org.spinney.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.AttachmentLoss;
import org.spinney.format.FormatException;
import org.spinney.learn.Training;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mbr.Decoder;
import org.spinney.mbr.DependencyDecoder;
import org.spinney.mst.ParseOptions;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.ConstituentTrainer;
import org.spinney.pcfg.HeadRules;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.ModelKind;
import org.spinney.store.Provenance;
import org.spinney.syntax.DependencyTree;
import org.spinney.tag.TaggerModel;
import org.spinney.uima.ConstituentParser;
import org.spinney.uima.DependencyConverter;
import org.spinney.uima.MbrSelector;
import org.spinney.uima.MstParser;
import org.spinney.uima.PosTagger;
import org.spinney.uima.Reranker;
import org.spinney.uima.Segmenter;

/** Works out from descriptors which models to train, and from what. */
final class TrainingPlan {
  private final Map<String, Recipe<?>> recipes = new LinkedHashMap<>();
  private final Map<String, Function<Component, Stages<?>>> parsers = new HashMap<>();

  /** What follows the last parser that was met in the pipeline that is being read. */
  private @Nullable Stages<?> stages;

  private HeadRules headRules = HeadRules.collins();

  private final List<Setting> settings;
  private boolean needsConstituents;

  private TrainingPlan(List<Pipeline> pipelines, List<String> settings, @Nullable Stages<?> first)
      throws IOException {
    this.settings = settings.stream().map(Setting::parse).toList();
    List<String> names =
        pipelines.stream()
            .flatMap(pipeline -> pipeline.components().stream())
            .map(Component::name)
            .distinct()
            .toList();
    for (Setting setting : this.settings) {
      if (!names.contains(setting.component())) {
        throw UsageException.unknown("the pipeline has no component", setting.component(), names);
      }
    }
    for (Pipeline pipeline : pipelines) {
      stages = first;
      headRules = headRules(pipeline, settings);
      pipeline
          .components()
          .forEach(component -> add(component, new TrainingOptions(component, this.settings)));
    }
    if (recipes.isEmpty()) {
      throw new UsageException("the pipeline has no engine that Spinney can train");
    }
  }

  /** Plans the models of some pipelines, each once. */
  static TrainingPlan of(List<Pipeline> pipelines, List<String> settings) throws IOException {
    return new TrainingPlan(pipelines, settings, null);
  }

  /** Plans the models of a pipeline that starts from lists which are already there. */
  static TrainingPlan after(Stages<?> lists, Pipeline pipeline, List<String> settings)
      throws IOException {
    return new TrainingPlan(List.of(pipeline), settings, lists);
  }

  /** Returns the names of the files that a pipeline's engines look for in a model folder. */
  static Set<String> modelFiles(Pipeline pipeline) throws IOException {
    return of(List.of(pipeline), List.of()).recipes.keySet();
  }

  /** Returns the head rules of a pipeline's converter, which its reranker's features use too. */
  static HeadRules headRules(Pipeline pipeline, List<String> settings) throws IOException {
    String parameter = DependencyConverter.PARAM_HEAD_RULES_LOCATION;
    pipeline.apply(
        pipeline.having(parameter).isEmpty()
            ? List.of()
            : settings.stream()
                .filter(setting -> Setting.parse(setting).parameter().equals(parameter))
                .toList());
    return HeadRules.load(
        pipeline.having(parameter).stream()
            .findFirst()
            .map(converter -> (String) converter.get(parameter))
            .orElse(null));
  }

  /** Trains the models, and then writes them, so that an interrupted run leaves no mixture. */
  void run(
      Treebank treebank,
      @Nullable Treebank dev,
      Provenance provenance,
      long seed,
      Path folder,
      Console console)
      throws IOException {
    for (Treebank each : dev == null ? List.of(treebank) : List.of(treebank, dev)) {
      if (needsConstituents && each.trees().isEmpty()) {
        throw new FormatException(
            each.file().toString(),
            "ConstituentParser learns from Penn trees, and this is a dependency treebank");
      }
    }
    requireWritable(folder);
    try (ProgressDisplay progress = new ProgressDisplay(console)) {
      TrainingData data = new TrainingData(treebank, dev, new Training(seed, progress), provenance);
      recipes.values().forEach(recipe -> recipe.model(data));
      for (Recipe<?> recipe : recipes.values()) {
        recipe.write(data, folder);
        progress.report(() -> "wrote " + folder.resolve(recipe.file()));
      }
    }
  }

  /** Fails now, and not after minutes of training, if the models could not be written. */
  private static void requireWritable(Path folder) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw new FileAlreadyExistsException(existing.toString());
    }
    if (!Files.isWritable(existing)) {
      throw new AccessDeniedException(existing.toString());
    }
  }

  private void add(Component component, TrainingOptions options) {
    try {
      String parserVariant = component.variant(MstParser.FIRST_ORDER);
      if (component.is(Segmenter.class)) {
        add(
            new Recipe<>(
                SegmenterModel.KIND,
                component.variant(ModelKind.DEFAULT_VARIANT),
                TrainingData::segmenter));
      } else if (component.is(PosTagger.class)) {
        add(
            new Recipe<>(
                TaggerModel.KIND,
                component.variant(ModelKind.DEFAULT_VARIANT),
                TrainingData::tagger));
      } else if (component.is(MstParser.class)) {
        addMstParser(component, parserVariant, options);
      } else if (component.is(ConstituentParser.class)) {
        addConstituentParser(component, options);
      } else if (component.is(Reranker.class)) {
        add(stages(component).reranker(parserVariant, options));
      } else if (component.is(MbrSelector.class) && !parserVariant.equals(MbrSelector.UNTUNED)) {
        add(stages(component).selector(parserVariant, component));
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(component.name() + ": " + e.getMessage());
    }
    options.rejectUnknown();
  }

  private void add(Recipe<?> recipe) {
    recipes.putIfAbsent(recipe.file(), recipe);
  }

  private Stages<?> stages(Component component) {
    if (stages == null) {
      throw new UsageException(
          component.name() + " learns from k-best lists, so a parser must come before it");
    }
    return stages;
  }

  private void addMstParser(Component component, String variant, TrainingOptions given) {
    ParserTrainer.Options usual =
        ParserTrainer.Options.ofOrder(
            given.get("order", Setting::asInt, variant.equals(MstParser.SECOND_ORDER) ? 2 : 1));
    ParserTrainer.Options options =
        new ParserTrainer.Options(
            usual.order(),
            given.get("grandparents", Setting::asBoolean, usual.grandparents()),
            given.get("learner", usual.learner()),
            given.get("passes", Setting::asInt, usual.passes()),
            given.get("bags", Setting::asInt, usual.bags()));
    Once<ParserTrainer> trainer =
        new Once<>(data -> new ParserTrainer(data.trees(), options, data.training()));
    Recipe<ParserModel> recipe =
        new Recipe<>(
            ParserModel.KIND,
            variant,
            data -> {
              ParserModel model = trainer.get(data).train(data.devTrees());
              return data.describe(model)
                  .with("options", options)
                  .with("projective", model.isProjective())
                  .with("labels", String.join(" ", model.labels()));
            });
    add(recipe);
    // Pipelines may share a parser's model, and still ask it for different lists.
    parsers.putIfAbsent(
        recipe.file(),
        parser ->
            new Stages<>(
                data -> data.lists(trainer.get(data), recipe.model(data), parseOptions(parser)),
                TrainingPlan::dependencyDecoder,
                true));
    stages = Objects.requireNonNull(parsers.get(recipe.file())).apply(component);
  }

  private void addConstituentParser(Component component, TrainingOptions given) {
    ConstituentTrainer.Options usual = ConstituentTrainer.Options.DEFAULT;
    ConstituentTrainer.Options options =
        new ConstituentTrainer.Options(
            given.get("cycles", Setting::asInt, usual.cycles()),
            given.get("grammars", Setting::asInt, usual.grammars()));
    Recipe<ConstituentModel> recipe =
        new Recipe<>(
            ConstituentModel.KIND,
            component.variant(ModelKind.DEFAULT_VARIANT),
            data -> data.grammar(options));
    add(recipe);
    needsConstituents = true;
    HeadRules rules = headRules;
    int k = component.get(ConstituentParser.PARAM_K) instanceof Integer value ? value : 1;
    stages =
        new Stages<>(
            data -> data.lists(options, recipe.model(data), k, rules),
            selector -> ConstituentDecoder.INSTANCE,
            true);
  }

  private static ParseOptions parseOptions(Component parser) {
    ParseOptions usual = ParseOptions.DEFAULT;
    return new ParseOptions(
        parser.get(MstParser.PARAM_K) instanceof Integer k ? k : usual.k(),
        usual.maxSentenceLength(),
        false,
        parser.choice(MstParser.PARAM_BAGGING, usual.bagging()),
        (Boolean) parser.get(MstParser.PARAM_PROJECTIVE));
  }

  private static Decoder<DependencyTree> dependencyDecoder(Component selector) {
    return new DependencyDecoder(
        selector.choice(MbrSelector.PARAM_LOSS, AttachmentLoss.MIXED),
        Objects.equals(selector.get(MbrSelector.PARAM_PROJECTIVE), true));
  }
}

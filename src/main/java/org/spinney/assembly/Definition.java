package org.spinney.assembly;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.options.Setting;
import org.spinney.options.UsageException;
import org.spinney.store.Models;

/**
 * An included pipeline: its engines in order, with their parameters. It is read from the descriptor
 * that UIMA runs.
 */
public final class Definition {
  /** The included pipelines that start from text, in the order in which they are preferred. */
  public static final List<String> NAMES =
      List.of(
          "accurate",
          "neural",
          "compact",
          "second-order",
          "reranked",
          "fast",
          "constituents",
          "constituents-fast",
          "neural-constituents",
          "spinal",
          "spinal-bidirectional");

  /** The pipeline that runs if none is named. */
  public static final String DEFAULT = NAMES.get(0);

  private final List<Step> steps;

  private record Step(Descriptor descriptor, Settings settings) {}

  private Definition(List<Step> steps) {
    this.steps = List.copyOf(steps);
  }

  /** Returns where the descriptor of an included pipeline or engine is. */
  public static URL descriptor(String name) {
    return Definition.class.getResource("/org/spinney/descriptors/" + name + ".xml");
  }

  /**
   * Reads one of {@link #NAMES}. An engine that has no plain stage, which only ArgumentFinder is,
   * is left out.
   */
  public static Definition included(String name) throws IOException {
    if (!NAMES.contains(name)) {
      throw UsageException.unknown("there is no pipeline", name, NAMES);
    }
    Descriptor aggregate = Descriptor.read(name);
    List<Step> steps = new ArrayList<>();
    for (Engine engine :
        aggregate.flow().stream().flatMap(key -> Engine.named(key).stream()).toList()) {
      steps.add(step(engine, aggregate));
    }
    return new Definition(steps);
  }

  private static Step step(Engine engine, Descriptor aggregate) throws IOException {
    Descriptor primitive = Descriptor.read(engine.toString());
    Map<String, @Nullable Object> values = new HashMap<>();
    primitive
        .parameters()
        .forEach(
            (parameter, declared) ->
                values.put(parameter, overridden(aggregate, engine + "/" + parameter, declared)));
    return new Step(primitive, new Settings(engine, values));
  }

  /** Tells whether it searches for dependency trees, and so can keep given arcs. */
  public boolean hasDependencyParser() {
    return engines().stream().anyMatch(settings -> settings.engine().isDependencyParser());
  }

  /** Returns this pipeline with the enhancer after it. */
  public Definition enhanced() throws IOException {
    EnhancerStage.requireDependencyParser(hasDependencyParser());
    Step enhancer = step(Engine.ENHANCER, new Descriptor(List.of(), Map.of()));
    return new Definition(Stream.concat(steps.stream(), Stream.of(enhancer)).toList());
  }

  private static @Nullable Object overridden(
      Descriptor aggregate, String target, Descriptor.Parameter own) {
    return aggregate.parameters().values().stream()
        .filter(outer -> outer.value() != null && outer.overrides().contains(target))
        .findFirst()
        .orElse(own)
        .value();
  }

  /**
   * Returns the included pipelines that some models have all the files for, in the order in which
   * they are preferred.
   */
  public static List<String> available(Models models) throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : NAMES) {
      if (included(name).runsOn(models)) {
        names.add(name);
      }
    }
    return names;
  }

  /** Returns the first of those, or the default if there is none. */
  public static String preferred(Models models) throws IOException {
    for (String name : NAMES) {
      if (included(name).runsOn(models)) {
        return name;
      }
    }
    return DEFAULT;
  }

  boolean runsOn(Models models) throws IOException {
    if (!models.lacking(needs(models)).isEmpty()) {
      return false;
    }
    for (Settings settings : engines()) {
      if (!settings.engine().setUp(settings).suits().test(models)) {
        return false;
      }
    }
    return true;
  }

  /** Returns this pipeline with one parameter of an engine changed. */
  public Definition with(Setting setting) {
    List<String> keys = engines().stream().map(settings -> settings.engine().toString()).toList();
    int index = keys.indexOf(setting.component());
    if (index < 0) {
      throw UsageException.unknown("the pipeline has no component", setting.component(), keys);
    }
    Step step = steps.get(index);
    Descriptor.Parameter declared = step.descriptor().parameters().get(setting.parameter());
    if (declared == null) {
      throw UsageException.unknown(
          setting.component() + " has no parameter",
          setting.parameter(),
          step.descriptor().parameters().keySet());
    }
    List<Step> changed = new ArrayList<>(steps);
    changed.set(
        index,
        new Step(
            step.descriptor(),
            step.settings()
                .with(setting.parameter(), setting.as(declared.type(), declared.multiValued()))));
    return new Definition(changed);
  }

  /** Returns the parameters of each engine, in order. */
  public List<Settings> engines() {
    return steps.stream().map(Step::settings).toList();
  }

  /**
   * Returns the names of the model files that this pipeline needs of some models, sorted. It loads
   * only the weights of ensembles.
   */
  public SortedSet<String> needs(Models models) throws IOException {
    SortedSet<String> files = new TreeSet<>();
    for (Settings settings : engines()) {
      files.addAll(settings.engine().setUp(settings).needs().apply(models));
    }
    return files;
  }
}

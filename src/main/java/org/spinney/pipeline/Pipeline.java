package org.spinney.pipeline;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.Resource;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ConfigurationParameterSettings;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Definition;
import org.spinney.assembly.Engine;
import org.spinney.assembly.EnhancerStage;
import org.spinney.options.Setting;
import org.spinney.options.UsageException;
import org.spinney.uima.ConstituentParser;
import org.spinney.uima.Enhancer;
import org.spinney.uima.SpinalParser;

/** A descriptor with its imports resolved, and its primitive engines in the order of their flow. */
public final class Pipeline {

  private static final String WHAT = "engine descriptor";

  private final ResourceManager resources = Descriptors.resources();
  private final AnalysisEngineDescription description;
  private final List<Component> components = new ArrayList<>();

  /** Takes a description, which this changes from now on. */
  public Pipeline(AnalysisEngineDescription description) throws InvalidXMLException {
    this.description = description;
    collect(String.valueOf(description.getMetaData().getName()), description);
  }

  /** Loads an included pipeline by its name, or any engine descriptor by its path. */
  public static Pipeline load(String name) throws IOException {
    return read(Descriptors.find(name, Definition.NAMES), name);
  }

  /** Loads one of the descriptors in the jar. */
  public static Pipeline included(String name) throws IOException {
    return read(Descriptors.included(name), name);
  }

  private static Pipeline read(URL location, String name) throws IOException {
    try {
      return new Pipeline(Descriptors.read(location, name, AnalysisEngineDescription.class, WHAT));
    } catch (InvalidXMLException e) {
      throw Descriptors.invalid(name, WHAT, e);
    }
  }

  /** Returns this pipeline with {@code Enhancer} after it, unless it has that already. */
  public Pipeline enhanced() throws IOException {
    if (has(Enhancer.class)) {
      return this;
    }
    boolean makesOtherArcs = has(ConstituentParser.class) || has(SpinalParser.class);
    EnhancerStage.requireDependencyParser(
        !makesOtherArcs || components.stream().anyMatch(Component::isDependencyParser));
    String name = String.valueOf(description.getMetaData().getName());
    String added = Engine.ENHANCER.toString();
    try {
      AnalysisEngineDescription both =
          AnalysisEngineFactory.createEngineDescription(
              List.of(description, included(added).description),
              List.of(name, added),
              null,
              null,
              null);
      both.getMetaData().setName(name);
      return new Pipeline(both);
    } catch (UIMAException e) {
      throw Descriptors.invalid(name, WHAT, e);
    }
  }

  /** Takes the engines that follow the first with some property out of an included pipeline. */
  public void endWith(Predicate<Component> last) {
    int end =
        1
            + IntStream.range(0, components.size())
                .filter(i -> last.test(components.get(i)))
                .findFirst()
                .orElseThrow();
    List<Component> dropped = components.subList(end, components.size());
    dropped.forEach(
        component ->
            description.getDelegateAnalysisEngineSpecifiersWithImports().remove(component.name()));
    dropped.clear();
    ((FixedFlow) description.getAnalysisEngineMetaData().getFlowConstraints())
        .setFixedFlow(components.stream().map(Component::name).toArray(String[]::new));
    // Their values are in the delegates by now, and they may name one that is gone.
    description
        .getMetaData()
        .getConfigurationParameterDeclarations()
        .setConfigurationParameters(new ConfigurationParameter[0]);
  }

  /**
   * Returns the description with its delegates and settings in it, which can be sent to another
   * JVM.
   */
  public AnalysisEngineDescription description() {
    return description;
  }

  private void collect(String key, AnalysisEngineDescription engine) throws InvalidXMLException {
    new Component(key, engine).requireDeclared();
    if (engine.isPrimitive() || Pears.isPear(engine)) {
      components.add(new Component(key, engine));
      return;
    }
    Map<String, ResourceSpecifier> delegates = new LinkedHashMap<>();
    // Two delegates that import one descriptor share an object, and must not share settings.
    engine
        .getDelegateAnalysisEngineSpecifiers(resources)
        .forEach((name, delegate) -> delegates.put(name, (ResourceSpecifier) delegate.clone()));
    engine.getDelegateAnalysisEngineSpecifiersWithImports().putAll(delegates);
    pushDownSettings(engine, delegates);
    for (String name : flow(engine, delegates.keySet())) {
      if (delegates.get(name) instanceof AnalysisEngineDescription delegate) {
        collect(name, delegate);
      }
    }
  }

  private static Collection<String> flow(AnalysisEngineDescription aggregate, Set<String> keys) {
    Set<String> ordered = new LinkedHashSet<>();
    if (aggregate.getAnalysisEngineMetaData().getFlowConstraints() instanceof FixedFlow flow) {
      ordered.addAll(List.of(flow.getFixedFlow()));
    }
    ordered.addAll(keys);
    return ordered;
  }

  /**
   * Moves an aggregate's values into the delegates that they override, where they can be changed.
   */
  private static void pushDownSettings(
      AnalysisEngineDescription aggregate, Map<String, ResourceSpecifier> delegates) {
    ConfigurationParameterSettings settings =
        aggregate.getMetaData().getConfigurationParameterSettings();
    for (var parameter :
        aggregate
            .getMetaData()
            .getConfigurationParameterDeclarations()
            .getConfigurationParameters()) {
      Object value = settings.getParameterValue(parameter.getName());
      boolean allMoved = value != null;
      for (String override : parameter.getOverrides()) {
        String[] target = override.split("/", 2);
        if (value != null
            && target.length == 2
            && delegates.get(target[0]) instanceof AnalysisEngineDescription delegate) {
          new Component(target[0], delegate).put(target[1], value);
        } else {
          allMoved = false;
        }
      }
      if (allMoved) {
        parameter.setMandatory(false);
        settings.setParameterValue(parameter.getName(), null);
      }
    }
  }

  public List<Component> components() {
    return components;
  }

  public boolean has(Class<?> engine) {
    return components.stream().anyMatch(component -> component.is(engine));
  }

  /** Returns those of Spinney's own engines that have a parameter. */
  public List<Component> having(String parameter) {
    return components.stream()
        .filter(component -> component.isOurs() && component.parameters().contains(parameter))
        .toList();
  }

  /** Changes a parameter of every engine of ours that has it, as a command-line option asks. */
  public void set(String option, String parameter, Function<@Nullable Object, Object> change) {
    List<Component> engines = having(parameter);
    if (engines.isEmpty()) {
      throw new UsageException(
          option
              + " needs a Spinney engine with the parameter "
              + parameter
              + ", and the pipeline has none");
    }
    engines.forEach(engine -> engine.put(parameter, change.apply(engine.get(parameter))));
  }

  /** Applies the values of {@code --set}. */
  public void apply(List<String> settings) {
    settings.stream().map(Setting::parse).forEach(setting -> Component.apply(setting, components));
  }

  /** Tells whether several copies of the pipeline may run at once. */
  public boolean isParallel() {
    return components.stream().allMatch(Component::allowsCopies);
  }

  /** Creates the engines, with a CAS that has their types and Spinney's. */
  public synchronized Worker newWorker() throws UIMAException {
    AnalysisEngine engine =
        Descriptors.produce(
            description,
            resources,
            Map.of(Resource.PARAM_PERFORMANCE_TUNING_SETTINGS, forShortDocuments()));
    return new Worker(
        engine,
        components.stream().anyMatch(Component::isOurs)
            ? smallCas(engine)
            : casWithOurTypes(engine));
  }

  /** By default, UIMA clears a large table and builds a report of times for every document. */
  private static Properties forShortDocuments() {
    Properties settings = UIMAFramework.getDefaultPerformanceTuningProperties();
    settings.setProperty(UIMAFramework.CAS_INITIAL_HEAP_SIZE, "1000");
    settings.setProperty(UIMAFramework.PROCESS_TRACE_ENABLED, "false");
    return settings;
  }

  /** UIMA heeds the setting of a CAS's size only if its type system exists already. */
  private JCas smallCas(AnalysisEngine engine) throws UIMAException {
    return CasCreationUtils.createCas(
            resources.getCasManager().getCasDefinition(),
            engine.getPerformanceTuningSettings(),
            engine.newCAS().getTypeSystem())
        .getJCas();
  }

  private JCas casWithOurTypes(AnalysisEngine engine) throws UIMAException {
    return CasCreationUtils.createCas(
            List.of(
                engine.getAnalysisEngineMetaData(),
                TypeSystemDescriptionFactory.createTypeSystemDescription(
                    "org.spinney.typesystem.Spinney")),
            null,
            resources)
        .getJCas();
  }
}

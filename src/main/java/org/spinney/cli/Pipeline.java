package org.spinney.cli;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameterSettings;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.xml.sax.SAXParseException;

/** A descriptor with its imports resolved, and its primitive engines in the order of their flow. */
final class Pipeline {
  /** The included pipelines that start from text, in the order in which they are preferred. */
  static final List<String> NAMES =
      List.of(
          "accurate",
          "second-order",
          "reranked",
          "fast",
          "constituents",
          "constituents-fast",
          "spinal",
          "spinal-bidirectional");

  private final ResourceManager resources = UIMAFramework.newDefaultResourceManager();
  private final AnalysisEngineDescription description;
  private final List<Component> components = new ArrayList<>();

  private Pipeline(URL location, String name) throws IOException {
    try {
      description =
          UIMAFramework.getXMLParser().parseAnalysisEngineDescription(new XMLInputSource(location));
      collect(String.valueOf(description.getMetaData().getName()), description);
    } catch (InvalidXMLException e) {
      Throwable cause = Failures.cause(e);
      String problem = "not a valid engine descriptor: " + cause.getMessage();
      throw cause instanceof SAXParseException at
          ? new FormatException(name, at.getLineNumber(), problem)
          : new FormatException(name, problem);
    }
  }

  /** Loads an included pipeline by its name, or any engine descriptor by its path. */
  static Pipeline load(String name) throws IOException {
    if (NAMES.contains(name)) {
      return included(name);
    }
    Path file = Path.of(name);
    if (Files.isRegularFile(file)) {
      return new Pipeline(file.toUri().toURL(), name);
    }
    if (name.endsWith(".xml")) {
      throw new NoSuchFileException(name);
    }
    throw UsageException.unknown("there is no pipeline", name, NAMES);
  }

  /** Loads one of the descriptors in the jar. */
  static Pipeline included(String name) throws IOException {
    return new Pipeline(
        Pipeline.class.getResource("/org/spinney/descriptors/" + name + ".xml"), name);
  }

  private void collect(String key, AnalysisEngineDescription engine) throws InvalidXMLException {
    if (engine.isPrimitive()) {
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

  List<Component> components() {
    return components;
  }

  /** Returns those of Spinney's own engines that have a parameter. */
  List<Component> having(String parameter) {
    return components.stream()
        .filter(component -> component.isOurs() && component.parameters().contains(parameter))
        .toList();
  }

  /** Changes a parameter of every engine of ours that has it, as a command-line option asks. */
  void set(String option, String parameter, Function<@Nullable Object, Object> change) {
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
  void apply(List<String> settings) {
    settings.stream()
        .map(Setting::parse)
        .forEach(setting -> named(setting.component()).apply(setting));
  }

  private Component named(String name) {
    return components.stream()
        .filter(component -> component.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                UsageException.unknown(
                    "the pipeline has no component",
                    name,
                    components.stream().map(Component::name).toList()));
  }

  /** Tells whether several copies of the pipeline may run at once. */
  boolean isParallel() {
    return components.stream()
        .map(
            component ->
                component.description().getAnalysisEngineMetaData().getOperationalProperties())
        .allMatch(properties -> properties == null || properties.isMultipleDeploymentAllowed());
  }

  /** Creates the engines, with a CAS that has their types and Spinney's. */
  synchronized Worker newWorker() throws UIMAException {
    try {
      AnalysisEngine engine =
          UIMAFramework.produceAnalysisEngine(
              (ResourceSpecifier) description.clone(), resources, null);
      return new Worker(
          engine,
          components.stream().anyMatch(Component::isOurs)
              ? engine.newJCas()
              : casWithOurTypes(engine));
    } catch (ResourceInitializationException e) {
      if (Failures.cause(e) instanceof IllegalArgumentException badParameter) {
        throw new UsageException(String.valueOf(badParameter.getMessage()));
      }
      throw e;
    }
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

package org.spinney.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameterDeclarations;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Engine;
import org.spinney.options.Choices;
import org.spinney.options.Setting;
import org.spinney.options.UsageException;
import org.spinney.uima.ModelAnnotator;

/**
 * An engine, reader or writer, whose parameters can be changed before it is created.
 *
 * @param name its key in its aggregate
 */
public record Component(String name, ResourceCreationSpecifier description) {

  /** Tells whether this is one of Spinney's own engines, as opposed to somebody else's. */
  public boolean isOurs() {
    return implementation().startsWith(ModelAnnotator.class.getPackageName() + ".");
  }

  public boolean is(Class<?> engine) {
    return implementation().equals(engine.getName());
  }

  /**
   * Returns which of Spinney's engines this is, unless it has no plain counterpart or is somebody
   * else's.
   */
  private Optional<Engine> engine() {
    return isOurs()
        ? Engine.named(implementation().substring(implementation().lastIndexOf('.') + 1))
        : Optional.empty();
  }

  /** Tells whether this is one of Spinney's engines that search for dependency trees. */
  public boolean isDependencyParser() {
    return engine().filter(Engine::isDependencyParser).isPresent();
  }

  private String implementation() {
    return String.valueOf(description.getImplementationName());
  }

  /** Tells whether several copies may run at once. A CAS consumer must say so. */
  boolean allowsCopies() {
    var properties =
        ((ProcessingResourceMetaData) description.getMetaData()).getOperationalProperties();
    return properties == null
        ? description instanceof AnalysisEngineDescription
        : properties.isMultipleDeploymentAllowed();
  }

  /**
   * Fails if a value is set for a parameter that is not declared, which UIMA might pass over in
   * silence.
   */
  void requireDeclared() {
    boolean grouped = declarations().getConfigurationGroups().length > 0;
    for (NameValuePair setting :
        description.getMetaData().getConfigurationParameterSettings().getParameterSettings()) {
      if (!grouped && !parameters().contains(setting.getName())) {
        throw UsageException.unknown(name + " has no parameter", setting.getName(), parameters());
      }
    }
  }

  public List<String> parameters() {
    return Arrays.stream(declarations().getConfigurationParameters())
        .map(parameter -> parameter.getName())
        .sorted()
        .toList();
  }

  private ConfigurationParameterDeclarations declarations() {
    return description.getMetaData().getConfigurationParameterDeclarations();
  }

  public @Nullable Object get(String parameter) {
    return description
        .getMetaData()
        .getConfigurationParameterSettings()
        .getParameterValue(parameter);
  }

  /** Returns the values of a parameter that is a list of strings, or null if it is not set. */
  public String @Nullable [] strings(String parameter) {
    return get(parameter) instanceof Object[] values
        ? Stream.of(values).map(String::valueOf).toArray(String[]::new)
        : null;
  }

  /** Tells whether a parameter is true. */
  public boolean isSet(String parameter) {
    return Objects.equals(get(parameter), true);
  }

  /** Returns the variant of the engine's model. */
  public String variant() {
    return get(ModelAnnotator.PARAM_VARIANT) instanceof String variant
        ? variant
        : engine().orElseThrow().defaultVariant();
  }

  /** Returns the value of a parameter that is one of a few words. */
  public <E extends Enum<E>> E choice(String parameter, E defaultValue) {
    return get(parameter) instanceof String word
        ? Choices.parse(defaultValue.getDeclaringClass(), parameter, word)
        : defaultValue;
  }

  public void put(String parameter, Object value) {
    description
        .getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue(parameter, value);
  }

  /** Sets a parameter from the command line. */
  public void apply(Setting setting) {
    org.apache.uima.resource.metadata.ConfigurationParameter declared =
        declarations().getConfigurationParameter(null, setting.parameter());
    if (declared == null) {
      throw UsageException.unknown(name + " has no parameter", setting.parameter(), parameters());
    }
    put(setting.parameter(), setting.as(declared.getType(), declared.isMultiValued()));
  }

  /** Sets the parameter of the first of some components that has a setting's name. */
  static void apply(Setting setting, List<Component> components) {
    components.stream()
        .filter(candidate -> candidate.name().equals(setting.component()))
        .findFirst()
        .orElseThrow(
            () ->
                UsageException.unknown(
                    "the pipeline has no component",
                    setting.component(),
                    components.stream().map(Component::name).distinct().toList()))
        .apply(setting);
  }
}

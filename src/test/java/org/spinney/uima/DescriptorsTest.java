package org.spinney.uima;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.OperationalProperties;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.assembly.Definition;
import org.spinney.assembly.Settings;
import org.spinney.pipeline.Component;
import org.spinney.pipeline.Pipeline;

class DescriptorsTest {

  static List<Class<?>> components() {
    return new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.spinney.uima")
            .stream()
            .filter(
                type -> type.isAnnotatedWith(org.apache.uima.fit.descriptor.ResourceMetaData.class))
            .<Class<?>>map(JavaClass::reflect)
            .toList();
  }

  @Test
  void everyComponentHasADescriptorAndEveryDescriptorAComponent() {
    assertThat(
            new File("descriptors").list((folder, name) -> Character.isUpperCase(name.charAt(0))))
        .containsExactlyInAnyOrderElementsOf(
            components().stream().map(type -> type.getSimpleName() + ".xml").toList());
  }

  private static ResourceCreationSpecifier written(Class<?> component) throws Exception {
    return (ResourceCreationSpecifier)
        UIMAFramework.getXMLParser()
            .parse(new XMLInputSource("descriptors/" + component.getSimpleName() + ".xml"));
  }

  private static ResourceCreationSpecifier generated(Class<?> component) throws Exception {
    return CollectionReader.class.isAssignableFrom(component)
        ? CollectionReaderFactory.createReaderDescription(
            component.asSubclass(CollectionReader.class))
        : AnalysisEngineFactory.createEngineDescription(
            component.asSubclass(AnalysisComponent.class));
  }

  /**
   * Returns all that UIMA acts on. A parameter that has a default need not be set, whatever uimaFIT
   * calls it.
   */
  private static SortedSet<String> facts(ResourceCreationSpecifier description) {
    ProcessingResourceMetaData metadata = (ProcessingResourceMetaData) description.getMetaData();
    SortedSet<String> facts = new TreeSet<>(List.of(description.getImplementationName()));
    for (var parameter :
        metadata.getConfigurationParameterDeclarations().getConfigurationParameters()) {
      Object value =
          metadata.getConfigurationParameterSettings().getParameterValue(parameter.getName());
      facts.add(
          Arrays.deepToString(
              new Object[] {
                parameter.getName(),
                parameter.getType(),
                parameter.isMultiValued(),
                value,
                value == null && parameter.isMandatory()
              }));
    }
    for (Capability capability : metadata.getCapabilities()) {
      Stream.of(capability.getInputs()).forEach(type -> facts.add("reads " + type.getName()));
      Stream.of(capability.getOutputs()).forEach(type -> facts.add("writes " + type.getName()));
    }
    OperationalProperties operation = metadata.getOperationalProperties();
    facts.add(
        "copies "
            + operation.isMultipleDeploymentAllowed()
            + ", modifies "
            + operation.getModifiesCas());
    return facts;
  }

  @ParameterizedTest
  @MethodSource("components")
  void aDescriptorSaysWhatItsComponentsAnnotationsSay(Class<?> component) throws Exception {
    assertThat(facts(written(component))).containsExactlyElementsOf(facts(generated(component)));
    assertThat(
            written(component)
                .getMetaData()
                .getConfigurationParameterDeclarations()
                .getConfigurationParameters())
        .allSatisfy(parameter -> assertThat(parameter.getDescription()).isNotBlank());
  }

  static List<String> pipelines() {
    return Definition.NAMES;
  }

  @ParameterizedTest
  @MethodSource("pipelines")
  void thePlainApiReadsAPipelineAsUimaDoes(String name) throws Exception {
    List<Component> components =
        Pipeline.load(name).components().stream()
            .filter(each -> !each.is(ArgumentFinder.class))
            .toList();
    List<Settings> engines = Definition.included(name).engines();
    assertThat(engines.stream().map(each -> each.engine().toString()))
        .containsExactlyElementsOf(components.stream().map(Component::name).toList());
    for (int i = 0; i < engines.size(); i++) {
      Map<String, Object> wanted = new TreeMap<>();
      for (String parameter : components.get(i).parameters()) {
        wanted.put(parameter, components.get(i).get(parameter));
      }
      assertThat(new TreeMap<>(engines.get(i).values()))
          .usingRecursiveComparison()
          .isEqualTo(wanted);
    }
  }
}

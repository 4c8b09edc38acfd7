package org.spinney.pipeline;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.collection.metadata.CasProcessorConfigurationParameterSettings;
import org.apache.uima.collection.metadata.CpeCasProcessor;
import org.apache.uima.collection.metadata.CpeCollectionReaderIterator;
import org.apache.uima.collection.metadata.CpeComponentDescriptor;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.collection.metadata.CpeDescriptorException;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.util.CasPool;
import org.apache.uima.util.InvalidXMLException;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;

/**
 * A collection processing engine's descriptor, with its settings checked and applied.
 *
 * @param analysers the processors before the first that allows only one copy of itself
 * @param writers that processor and all after it
 * @param limit the most documents to read, or a negative number for all
 */
public record Cpe(Component reader, Pipeline analysers, Pipeline writers, int threads, long limit) {
  /** The included descriptors. */
  public static final List<String> NAMES = List.of("text-to-xmi", "conllu-to-conllu");

  private static final String WHAT = "CPE descriptor";
  private static final String READER = "Reader";

  /**
   * Loads an included descriptor by its name, or any by its path, and applies the values of {@code
   * --set}.
   */
  public static Cpe load(String name, List<String> settings) throws IOException {
    CpeDescription description =
        Descriptors.read(Descriptors.find(name, NAMES), name, CpeDescription.class, WHAT);
    try {
      if (description.getAllCollectionCollectionReaders().length != 1
          || description.getCpeCasProcessors() == null) {
        throw new FormatException(
            name, "a " + WHAT + " needs one collectionReader, and casProcessors");
      }
      CpeCollectionReaderIterator source =
          description.getAllCollectionCollectionReaders()[0].getCollectionIterator();
      Component reader =
          component(
              READER, source.getDescriptor(), source.getConfigurationParameterSettings(), name);
      List<Component> processors = new ArrayList<>();
      for (CpeCasProcessor processor : description.getCpeCasProcessors().getAllCpeCasProcessors()) {
        requireSupported(processor, name);
        processors.add(
            component(
                processor.getName(),
                processor.getCpeComponentDescriptor(),
                processor.getConfigurationParameterSettings(),
                name));
      }
      long limit =
          description.getCpeConfiguration() == null
              ? -1
              : description.getCpeConfiguration().getNumToProcess();
      return assemble(
          reader,
          processors,
          settings.stream().map(Setting::parse).toList(),
          Math.max(1, description.getCpeCasProcessors().getConcurrentPUCount()),
          limit);
    } catch (CpeDescriptorException | UIMAException e) {
      throw Descriptors.invalid(name, WHAT, e);
    }
  }

  private static void requireSupported(CpeCasProcessor processor, String file)
      throws FormatException {
    String filter = processor.getCasProcessorFilter();
    boolean mapsSofas =
        processor.getSofaNameMappings() != null
            && processor.getSofaNameMappings().getSofaNameMappings().length > 0;
    if (!"integrated".equals(processor.getDeployment())
        || mapsSofas
        || (filter != null && !filter.isBlank())) {
      throw new FormatException(
          file,
          processor.getName()
              + " must be an integrated processor with no filter or sofa mapping; an aggregate can map sofas");
    }
  }

  private static Component component(
      String key,
      @Nullable CpeComponentDescriptor reference,
      @Nullable CasProcessorConfigurationParameterSettings overrides,
      String file)
      throws IOException, UIMAException {
    if (reference == null) {
      throw new FormatException(file, key + " has no descriptor");
    }
    URL location = reference.findAbsoluteUrl(Descriptors.resources());
    Component component =
        new Component(
            key,
            Descriptors.read(
                location,
                location.getPath(),
                ResourceCreationSpecifier.class,
                "component descriptor"));
    if (key.equals(READER) != component.description() instanceof CollectionReaderDescription) {
      throw new FormatException(
          file,
          "the descriptor of "
              + key
              + " is of the wrong kind: only the collectionReader may be a reader");
    }
    if (overrides != null) {
      Stream.of(overrides.getParameterSettings())
          .forEach(pair -> component.put(pair.getName(), pair.getValue()));
    }
    component.requireDeclared();
    return component;
  }

  /** A setting may name the reader, a processor, or an engine inside one. */
  private static Cpe assemble(
      Component reader, List<Component> processors, List<Setting> settings, int threads, long limit)
      throws InvalidXMLException {
    List<Component> outer = Stream.concat(Stream.of(reader), processors.stream()).toList();
    Predicate<Setting> isOuter =
        setting ->
            outer.stream().anyMatch(component -> component.name().equals(setting.component()));
    settings.stream().filter(isOuter).forEach(setting -> setting.applyTo(outer));
    int shared = (int) processors.stream().takeWhile(Component::allowsCopies).count();
    Cpe cpe =
        new Cpe(
            reader,
            Pipeline.of(processors.subList(0, shared)),
            Pipeline.of(processors.subList(shared, processors.size())),
            threads,
            limit);
    List<Component> all =
        Stream.of(outer, cpe.analysers.components(), cpe.writers.components())
            .flatMap(List::stream)
            .toList();
    settings.stream().filter(isOuter.negate()).forEach(setting -> setting.applyTo(all));
    return cpe;
  }

  /** Creates the reader. */
  public CollectionReader newReader() throws UIMAException {
    return UIMAFramework.produceCollectionReader(
        reader.description(), Descriptors.resources(), null);
  }

  /** Creates so many CASes with the types of all the components. */
  public CasPool newCases(int count, List<ProcessingResourceMetaData> components)
      throws UIMAException {
    return new CasPool(count, components, null, Descriptors.resources());
  }
}

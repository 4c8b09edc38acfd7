package org.spinney.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.metadata.CpeCasProcessor;
import org.apache.uima.collection.metadata.CpeCollectionReader;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.collection.metadata.CpeDescriptorException;
import org.apache.uima.util.CasPool;
import org.apache.uima.util.InvalidXMLException;
import org.spinney.format.FormatException;
import org.spinney.options.Setting;
import org.spinney.options.UsageException;

/**
 * A collection processing engine's descriptor, with its settings checked and applied. As under
 * UIMA's own manager, all the components that it creates share their external resources.
 */
public final class Cpe {
  /** The included descriptors. */
  public static final List<String> NAMES = List.of("text-to-xmi", "conllu-to-conllu");

  /** What settings and messages call the reader. */
  public static final String READER = "Reader";

  private static final String WHAT = "CPE descriptor";

  private final UimaContextAdmin context =
      UIMAFramework.uimaContextBuilder().withResourceManager(Descriptors.resources()).build();
  private final Map<String, AtomicLong> processed = new HashMap<>();
  private final CpeStep reader;
  private final List<CpeStep> processors = new ArrayList<>();
  private final int threads;
  private final long limit;

  private Cpe(CpeDescription description, String name)
      throws IOException, UIMAException, CpeDescriptorException {
    var readers = description.getAllCollectionCollectionReaders();
    if (readers.length != 1 || description.getCpeCasProcessors() == null) {
      throw new FormatException(
          name, "a " + WHAT + " needs one collectionReader, and casProcessors");
    } else if (hasInitializer(readers[0])) {
      throw new FormatException(name, "a casInitializer is not supported");
    }
    reader = CpeStep.of(readers[0].getCollectionIterator(), name);
    for (CpeCasProcessor processor : description.getCpeCasProcessors().getAllCpeCasProcessors()) {
      if (processed.put(processor.getName(), new AtomicLong()) != null) {
        throw new UsageException("two processors are called " + processor.getName());
      }
      processors.add(CpeStep.of(processor, name));
    }
    threads = Math.max(1, description.getCpeCasProcessors().getConcurrentPUCount());
    limit =
        description.getCpeConfiguration() == null
            ? -1
            : description.getCpeConfiguration().getNumToProcess();
  }

  /**
   * Loads an included descriptor by its name, or any by its path, and applies the values of {@code
   * --set}.
   */
  public static Cpe load(String name, List<String> settings) throws IOException {
    CpeDescription description =
        Descriptors.read(Descriptors.find(name, NAMES), name, CpeDescription.class, WHAT);
    try {
      Cpe cpe = new Cpe(description, name);
      cpe.apply(settings.stream().map(Setting::parse).toList());
      return cpe;
    } catch (CpeDescriptorException | UIMAException e) {
      throw Descriptors.invalid(name, WHAT, e);
    }
  }

  @SuppressWarnings("deprecation") // An initializer must not be passed over in silence.
  private static boolean hasInitializer(CpeCollectionReader reader) throws CpeDescriptorException {
    return reader.getCasInitializer() != null;
  }

  /** A setting may name the reader, a processor, or an engine inside one. */
  private void apply(List<Setting> settings) throws InvalidXMLException {
    List<Component> outer =
        Stream.concat(Stream.of(reader), processors.stream()).map(CpeStep::component).toList();
    Predicate<Setting> isOuter =
        setting ->
            outer.stream().anyMatch(component -> component.name().equals(setting.component()));
    settings.stream().filter(isOuter).forEach(setting -> Component.apply(setting, outer));
    List<Component> all = new ArrayList<>(outer);
    for (Component component : outer) {
      if (component.description() instanceof AnalysisEngineDescription engine
          && !engine.isPrimitive()) {
        all.addAll(new Pipeline(engine).components());
      }
    }
    settings.stream().filter(isOuter.negate()).forEach(setting -> Component.apply(setting, all));
  }

  /** Returns the number of threads that the descriptor asks for. */
  public int threads() {
    return threads;
  }

  /** Returns the most documents to read, or a negative number for all. */
  public long limit() {
    return limit;
  }

  /** Creates the reader. */
  public CpeReader newReader() throws UIMAException {
    return new CpeReader(
        UIMAFramework.produceCollectionReader(
            reader.component().description(),
            context.getResourceManager(),
            new HashMap<>(reader.within(context))));
  }

  /** Creates a copy of the processors before the first that allows only one copy of itself. */
  public CpeProcessors newAnalysers() throws UIMAException {
    return create(processors.stream().takeWhile(step -> step.component().allowsCopies()).toList());
  }

  /** Creates that processor and all after it. */
  public CpeProcessors newWriters() throws UIMAException {
    return create(processors.stream().dropWhile(step -> step.component().allowsCopies()).toList());
  }

  private synchronized CpeProcessors create(List<CpeStep> steps) throws UIMAException {
    List<CpeProcessors.Processor> created = new ArrayList<>();
    for (CpeStep step : steps) {
      Component component = step.component();
      created.add(
          new CpeProcessors.Processor(
              Descriptors.produce(
                  component.description(), context.getResourceManager(), step.within(context)),
              step.batch(),
              Objects.requireNonNull(processed.get(component.name()))));
    }
    return new CpeProcessors(created);
  }

  /** Creates so many CASes with the types of all the components that have been created. */
  public CasPool newCases(int count) throws UIMAException {
    return new CasPool(
        count,
        context.getResourceManager().getCasManager(),
        UIMAFramework.getDefaultPerformanceTuningProperties());
  }
}

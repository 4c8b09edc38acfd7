package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.pear.tools.PackageCreator;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.XMLizable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.options.Setting;
import org.spinney.pipeline.Component;
import org.spinney.uima.io.CorpusReader;

/**
 * Runs descriptors under both {@code spinney run} and UIMA's own manager, and compares what their
 * engines see.
 */
class CpeManagerTest {
  private static final String TO_RAW =
      "<sofaNameMappings><sofaNameMapping cpeSofaName=\"raw\"/></sofaNameMappings>";

  @TempDir Path folder;

  @BeforeEach
  void writeInput() throws IOException {
    Files.createDirectories(folder.resolve("in"));
    for (String name : List.of("a", "b", "c")) {
      Files.writeString(folder.resolve("in/" + name + ".txt"), "Owl " + name + " hunts.");
    }
  }

  private Path save(String name, XMLizable description) throws Exception {
    try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".xml"))) {
      description.toXML(out);
    }
    return folder.resolve(name + ".xml");
  }

  private static String processor(String name, Path descriptor, int batch, String more) {
    return """
        <casProcessor deployment="integrated" name="%s"><descriptor><import location="%s"/></descriptor>%s
          <errorHandling><errorRateThreshold action="terminate" value="0/1000"/>
            <maxConsecutiveRestarts action="terminate" value="0"/><timeout max="100000"/></errorHandling>
          <checkpoint batch="%d"/></casProcessor>
        """
        .formatted(name, descriptor.toUri(), more, batch);
  }

  private String witness(String name, int batch, String more) throws Exception {
    return processor(
        name,
        save(name, AnalysisEngineFactory.createEngineDescription(Witness.class, "name", name)),
        batch,
        more);
  }

  private Path cpe(String readerMappings, String... processors) throws Exception {
    Path reader =
        save(
            "reader",
            CollectionReaderFactory.createReaderDescription(
                CorpusReader.class, "sourceLocation", folder.resolve("in").toString()));
    return Files.writeString(
        folder.resolve("cpe.xml"),
        """
        <cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
          <collectionReader><collectionIterator><descriptor><import location="%s"/></descriptor>%s</collectionIterator></collectionReader>
          <casProcessors casPoolSize="2" processingUnitThreadCount="1">%s</casProcessors>
          <cpeConfig><numToProcess>-1</numToProcess><deployAs>immediate</deployAs></cpeConfig>
        </cpeDescription>
        """
            .formatted(reader.toUri(), readerMappings, String.join("", processors)));
  }

  /** Returns what each engine saw, in its own order, which must be the same under both. */
  private List<String> events(Path descriptor) throws Exception {
    Witness.EVENTS.clear();
    Run.of("run", descriptor).result();
    List<String> ours = byEngine();
    Witness.EVENTS.clear();
    var manager =
        UIMAFramework.produceCollectionProcessingEngine(
            UIMAFramework.getXMLParser()
                .parseCpeDescription(new XMLInputSource(descriptor.toFile())));
    CountDownLatch ended = new CountDownLatch(1);
    manager.addStatusCallbackListener(
        (StatusCallbackListener)
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {StatusCallbackListener.class},
                (listener, method, arguments) -> {
                  if (method.getName().matches("collectionProcessComplete|aborted")) {
                    ended.countDown();
                  }
                  return null;
                }));
    manager.process();
    assertThat(ended.await(2, TimeUnit.MINUTES)).isTrue();
    assertThat(ours).isEqualTo(byEngine());
    return ours;
  }

  private static List<String> byEngine() {
    return Witness.EVENTS.stream()
        .sorted(Comparator.comparing(event -> event.substring(0, event.indexOf(':'))))
        .toList();
  }

  @Test
  void aResourceThatComponentsShareIsLoadedOnce() throws Exception {
    var words =
        ExternalResourceFactory.createSharedResourceDescription(
            folder.resolve("in/a.txt").toFile(), Witness.Words.class);
    Path first =
        save(
            "first",
            AnalysisEngineFactory.createEngineDescription(
                Witness.Parallel.class, "name", "first", "words", words));
    Path second =
        save(
            "second",
            AnalysisEngineFactory.createEngineDescription(
                Witness.class, "name", "second", "words", words));
    Path descriptor = cpe("", processor("first", first, 9, ""), processor("second", second, 9, ""));
    assertThat(events(descriptor))
        .containsOnlyOnce("resource: loaded")
        .contains("second: _InitialView 'Owl a hunts.' 0 with words");
    Witness.EVENTS.clear();
    Run.of("run", descriptor, "--threads", 3).result();
    assertThat(Witness.EVENTS).containsOnlyOnce("resource: loaded");
  }

  @Test
  void theReaderAndProcessorsWorkOnTheViewsThatTheyAreMappedTo() throws Exception {
    Path descriptor =
        cpe(
            TO_RAW,
            processor(
                "Segmenter", Path.of("descriptors/Segmenter.xml").toAbsolutePath(), 9, TO_RAW),
            witness("mapped", 9, TO_RAW),
            witness("plain", 9, ""));
    assertThat(events(descriptor))
        .contains("mapped: raw 'Owl a hunts.' 4", "plain: _InitialView 'null' 0");
  }

  @Test
  void eachProcessorHearsOfItsOwnBatches() throws Exception {
    assertThat(events(cpe("", witness("two", 2, ""), witness("each", 0, ""))))
        .containsSequence(
            "two: _InitialView 'Owl b hunts.' 0",
            "two: batch",
            "two: _InitialView 'Owl c hunts.' 0",
            "two: complete")
        .filteredOn("each: batch"::equals)
        .hasSize(3);
  }

  @Test
  void aPearIsAProcessorOrAPipeline() throws Exception {
    Files.createDirectories(folder.resolve("source/desc"));
    Files.copy(Path.of("descriptors/Segmenter.xml"), folder.resolve("source/desc/main.xml"));
    PackageCreator.generatePearPackage(
        "segmenter",
        "desc/main.xml",
        null,
        null,
        folder.resolve("source").toString(),
        folder.toString(),
        null);
    Path specifier =
        Path.of(
            PackageInstaller.installPackage(
                    folder.resolve("installed").toFile(),
                    folder.resolve("segmenter.pear").toFile(),
                    false)
                .getComponentPearDescPath());
    Path descriptor = cpe("", processor("Pear", specifier, 9, ""), witness("after", 9, ""));
    assertThat(events(descriptor)).contains("after: _InitialView 'Owl a hunts.' 4");
    Witness.EVENTS.clear();
    Run.of("run", descriptor, "--set", "Pear.layout=tokenized").result();
    assertThat(Witness.EVENTS).contains("after: _InitialView 'Owl a hunts.' 3");
    assertThat(
            Run.reading("Owls hunt.", "parse", "--pipeline", specifier).sentences().get(0).words())
        .hasSize(3);
  }

  @Test
  void longsAndDoublesKeepAllTheirDigits() throws Exception {
    AnalysisEngineDescription description =
        AnalysisEngineFactory.createEngineDescription(Witness.class);
    Component component = new Component("C", description);
    for (Object value : List.of(5_000_000_000L, 0.1234567890123)) {
      var parameter = UIMAFramework.getResourceSpecifierFactory().createConfigurationParameter();
      parameter.setName("a" + value.getClass().getSimpleName());
      parameter.setType(value.getClass().getSimpleName());
      description
          .getMetaData()
          .getConfigurationParameterDeclarations()
          .addConfigurationParameter(parameter);
      component.apply(new Setting("C", parameter.getName(), value.toString()));
      assertThat(component.get(parameter.getName())).isEqualTo(value);
    }
  }
}

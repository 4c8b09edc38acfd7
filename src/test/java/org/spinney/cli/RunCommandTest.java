package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;

class RunCommandTest {
  private static final String OWN_CPE =
      """
      <cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <collectionReader><collectionIterator>
          <descriptor><import name="org.spinney.descriptors.CorpusReader"/></descriptor>
        </collectionIterator></collectionReader>
        <casProcessors casPoolSize="3" processingUnitThreadCount="3">
          <casProcessor deployment="integrated" name="Parser">
            <descriptor><import name="org.spinney.descriptors.fast"/></descriptor>
            <configurationParameterSettings>
              <nameValuePair><name>projective</name><value><boolean>false</boolean></value></nameValuePair>
            </configurationParameterSettings>
          </casProcessor>
          <!-- more -->
          <casProcessor deployment="integrated" name="Writer">
            <descriptor><import name="org.spinney.descriptors.CorpusWriter"/></descriptor>
          </casProcessor>
        </casProcessors>
      </cpeDescription>
      """;
  private static final String OTHERS_ENGINE =
      """
      public class Picky extends org.apache.uima.analysis_component.CasAnnotator_ImplBase {
        public void process(org.apache.uima.cas.CAS cas) {
          if (cas.getDocumentText().contains("Foxes")) throw new IllegalStateException("no foxes");
        }
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeInput() throws IOException {
    Files.createDirectories(folder.resolve("in/sub"));
    Files.writeString(folder.resolve("in/a.txt"), "Owls hunt.");
    Files.writeString(folder.resolve("in/sub/b.txt"), "Foxes sleep in the wood. \u0001");
  }

  private Run run(Object descriptor, String output, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "run",
                    descriptor,
                    "--set",
                    "Reader.sourceLocation=" + folder.resolve("in"),
                    "--set",
                    "Writer.targetLocation=" + folder.resolve(output)),
                Stream.of(more))
            .toArray());
  }

  private Path cpe(String text) throws IOException {
    return Files.writeString(folder.resolve("cpe.xml"), text);
  }

  @Test
  void textToXmiMirrorsAFolderWithDkprosComponents() throws IOException {
    run("text-to-xmi", "out", "--set", "EnsembleParser.k=2").result();
    assertThat(Files.readString(folder.resolve("out/sub/b.xmi")))
        .contains("DependencyType=\"nsubj\"");
    assertThat(folder.resolve("out/TypeSystem.xml")).exists();
  }

  @Test
  void conlluToConlluParsesAndAFailingReaderFailsTheRun() throws IOException {
    Files.writeString(folder.resolve("in/c.conllu"), Fixtures.rows("1 We", "2 hunt"));
    run("conllu-to-conllu", "out").result();
    assertThat(Fixtures.spell(Fixtures.conll(folder.resolve("out/c.conllu")).get(0)))
        .isEqualTo("nsubj(hunt, We) root(ROOT, hunt)");
    Files.writeString(folder.resolve("in/c.conllu"), "1\tOwls\n\n");
    run("conllu-to-conllu", "again").assertFails(1, "c.conllu: the reader failed");
  }

  @Test
  void uimasOwnManagerRunsAnIncludedDescriptorToo() throws Exception {
    Path descriptor =
        cpe(
            Files.readString(Path.of("descriptors/text-to-xmi.xml"))
                .replace(">input<", ">" + folder.resolve("in") + "<")
                .replace(">output<", ">" + folder.resolve("out") + "<"));
    var manager =
        UIMAFramework.produceCollectionProcessingEngine(
            UIMAFramework.getXMLParser()
                .parseCpeDescription(new XMLInputSource(descriptor.toFile())));
    manager.process();
    for (int waits = 0;
        waits < 600 && !(Files.exists(folder.resolve("out/sub/b.xmi")) && !manager.isProcessing());
        waits++) {
      Thread.sleep(100);
    }
    assertThat(Files.readString(folder.resolve("out/sub/b.xmi")))
        .contains("DependencyType=\"nsubj\"");
  }

  @Test
  void threadsKeepTheOrderOfTheDocuments() throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("long.txt"),
            IntStream.range(0, 9000)
                .mapToObj(i -> "Owl " + i + " hunts.\n\n")
                .collect(Collectors.joining()));
    run(cpe(OWN_CPE), "out.conllu", "--set", "Reader.sourceLocation=" + text).result();
    assertThat(
            Files.readString(folder.resolve("out.conllu"))
                .equals(Run.of("parse", text, "--pipeline", "fast").result()))
        .isTrue();
  }

  @Test
  void aMisspeltParameterGetsASuggestion() throws IOException {
    run(cpe(OWN_CPE.replace("projective", "projectve")), "out.conllu")
        .assertFails(2, "Parser has no parameter 'projectve'; did you mean 'projective'?");
    run("text-to-xmi", "out", "--set", "Reader.pattern=*")
        .assertFails(2, "did you mean 'patterns'?");
    run("text-to-xmi", "out", "--set", "Reader.patterns=*.none")
        .assertFails(1, "found no documents");
  }

  @Test
  void theClassPathBringsOtherComponentsAndTheirFailuresAreSurvived() throws Exception {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    Files.writeString(classes.resolve("Picky.java"), OTHERS_ENGINE).toString()))
        .isZero();
    Files.writeString(
        classes.resolve("Picky.xml"),
        Files.readString(Path.of("descriptors/ArgumentFinder.xml"))
            .replace("org.spinney.uima.ArgumentFinder", "Picky"));
    Path descriptor =
        cpe(
            OWN_CPE.replace(
                "<!-- more -->",
                "<casProcessor deployment=\"integrated\" name=\"Picky\"><descriptor><import location=\"classes/Picky.xml\"/></descriptor></casProcessor>"));
    run(descriptor, "out.conllu").assertFails(1, "Picky is not on the class path");
    Run run = run(descriptor, "out.conllu", "--classpath", classes);
    run.assertFails(1, "b.txt: no foxes");
    assertThat(run.err()).contains("1 of 2 documents failed");
    assertThat(Fixtures.conll(folder.resolve("out.conllu"))).hasSize(1);
  }
}

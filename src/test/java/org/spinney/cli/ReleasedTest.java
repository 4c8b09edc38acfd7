package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.util.CasCreationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.Fixtures;
import org.spinney.files.InputFiles;
import org.spinney.store.ModelFile;
import org.spinney.uima.type.ParseCandidate;
import org.spinney.uima.type.ParseList;

/** The two promises to users, held against what the code of a release has made. */
class ReleasedTest {
  private static final Pattern HEAD_PROBABILITY = Pattern.compile("(?<=HeadProb=)[0-9.]+");

  /** How far another kind of processor may move a probability of a network in 8 bits. */
  private static final double ROUNDING = 0.02;

  @TempDir Path folder;

  static List<Release> releases() {
    return Release.ALL;
  }

  @Test
  void nothingPublicHasDisappearedOrHasAnotherDefault() throws Exception {
    Set<String> today = PublicSurface.list();
    for (Release release : Release.ALL) {
      assertThat(release.surface("")).hasSizeGreaterThan(500);
      assertThat(release.surface("").stream().filter(Predicate.not(today::contains))).isEmpty();
    }
  }

  static List<Arguments> runs() throws IOException {
    List<Arguments> runs = new ArrayList<>();
    for (Release release : Release.ALL) {
      for (String line : Files.readAllLines(release.file("runs.txt"))) {
        List<String> words = List.of(line.split(" "));
        runs.add(Arguments.of(release, words.get(0), words.subList(1, words.size())));
      }
    }
    return runs;
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("runs")
  void itsModelsGiveTheSameTreesAndScores(Release release, String output, List<String> run)
      throws IOException {
    Path result = folder.resolve(output);
    Run.of(Stream.concat(release.arguments(run).stream(), Stream.of("-o", result)).toArray())
        .result();
    // The names of several inputs are in the output, and the release was given them from its own
    // folder.
    String found = Files.readString(result).replace(release.file("") + "/", "");
    if (output.startsWith("network")) {
      assertEqualButForRounding(found, release.output(output));
    } else {
      assertThat(found).isEqualTo(release.output(output));
    }
  }

  private static void assertEqualButForRounding(String found, String wanted) {
    assertThat(HEAD_PROBABILITY.split(found)).isEqualTo(HEAD_PROBABILITY.split(wanted));
    assertThat(probabilities(found)).containsExactly(probabilities(wanted), within(ROUNDING));
  }

  /**
   * The releases had no comment for constituents in CoNLL-U. Each must hold a tree that the release
   * gave as a Penn tree.
   */
  private static String withoutConstituency(String found, String pennTrees) {
    return Pattern.compile("(?m)^# constituency = (.*)\n")
        .matcher(found)
        .replaceAll(
            comment -> {
              assertThat(pennTrees).contains(comment.group(1));
              return "";
            });
  }

  private static double[] probabilities(String conllu) {
    return HEAD_PROBABILITY
        .matcher(conllu)
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void thoseModelsAreOfEveryKindThatItIncluded(Release release) throws IOException {
    Set<String> kinds = new TreeSet<>();
    for (Path file : InputFiles.under(release.file("models"))) {
      kinds.add(ModelFile.read(file.toUri()).kind());
    }
    assertThat(
            release.surface("model ").stream()
                .filter(fact -> fact.endsWith(ModelFile.SUFFIX))
                .map(fact -> fact.replaceAll("model en/|[-.].*", ""))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(kinds);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsXmiOpensWithoutLeniencyAndHasEveryType(Release release) throws Exception {
    CAS cas =
        CasCreationUtils.createCas(
            TypeSystemDescriptionFactory.createTypeSystemDescription(
                "org.spinney.typesystem.Spinney"),
            null,
            null);
    try (InputStream in = Files.newInputStream(release.file("every-type.xmi"))) {
      XmiCasDeserializer.deserialize(in, cas, false);
    }
    Set<String> found = new TreeSet<>();
    cas.select(ParseList.class)
        .forEach(list -> found.add(list.getCandidates(0).getType().getName()));
    cas.select().forEach(each -> found.add(each.getType().getName()));
    found.add(ParseCandidate.class.getName());
    assertThat(found)
        .containsAll(release.surface("type ").stream().map(fact -> fact.split(" ")[1]).toList());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theListsInItsXmiReadTheSame(Release release) throws IOException {
    for (String format : List.of("conllu", "ptb", "spinal")) {
      Run run =
          Run.of(
              "parse",
              release.file("every-type.xmi"),
              "--pipeline",
              "descriptors/Segmenter.xml",
              "--k",
              2,
              "--to",
              format);
      assertThat(withoutConstituency(run.result(), release.output("every-type.ptb")))
          .isEqualTo(release.output("every-type." + format));
    }
  }

  static List<Arguments> descriptors() throws IOException {
    List<Arguments> descriptors = new ArrayList<>();
    for (Release release : Release.ALL) {
      InputFiles.under(release.file("descriptors"))
          .forEach(file -> descriptors.add(Arguments.of(release, file)));
    }
    return descriptors;
  }

  @ParameterizedTest
  @MethodSource("descriptors")
  void itsDescriptorsRunAsOursDo(Release release, Path descriptor) throws Exception {
    String name = descriptor.getFileName().toString();
    if (name.contains("-to-")) {
      Path input = Files.createDirectory(folder.resolve("in"));
      Files.writeString(input.resolve("a.txt"), "We hunt.");
      Files.writeString(input.resolve("a.conllu"), Fixtures.rows("1 We", "2 hunt"));
      Run.of(
              "run",
              descriptor,
              "--set",
              "Reader.sourceLocation=" + input,
              "--set",
              "Writer.targetLocation=" + folder)
          .result();
      assertThat(folder.resolve(name.replaceAll(".*-to-(.*)\\.xml", "a.$1")))
          .content()
          .contains("nsubj");
    } else if (name.startsWith("Corpus")) {
      assertThat(copy(descriptor.getParent())).isEqualTo(Files.readString(Fixtures.CONLLU));
    } else {
      assertThat(parse(release, descriptor))
          .isEqualTo(parse(release, Path.of("descriptors", name)))
          .contains("badger");
    }
  }

  private String copy(Path descriptors) throws Exception {
    Path copy = folder.resolve("copy.conllu");
    SimplePipeline.runPipeline(
        CollectionReaderFactory.createReaderDescriptionFromPath(
            descriptors.resolve("CorpusReader.xml").toString(),
            "sourceLocation",
            Fixtures.CONLLU.toString()),
        AnalysisEngineFactory.createEngineDescriptionFromPath(
            descriptors.resolve("CorpusWriter.xml").toString(), "targetLocation", copy.toString()));
    return Files.readString(copy);
  }

  private String parse(Release release, Path descriptor) throws IOException {
    List<Object> arguments =
        new ArrayList<>(List.of("parse", release.file("every-type.xmi"), "--pipeline", descriptor));
    String name = descriptor.getFileName().toString();
    if (name.equals("ArcRecorder.xml")) {
      arguments.addAll(List.of("--set", "ArcRecorder.parser=recorded"));
    } else if (name.equals("nbest-reranked.xml")) {
      arguments.addAll(
          List.of(
              "--set",
              "Reranker.modelVariant=first-order",
              "--set",
              "MbrSelector.modelVariant=first-order"));
    }
    return Run.of(arguments.toArray()).result();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsProgramCompilesAndPrintsTheSame(Release release) throws Exception {
    String source = release.file("Program.java").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", folder.toString(), source))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      String printed =
          (String)
              loader
                  .loadClass("Program")
                  .getMethod("run", String.class)
                  .invoke(null, release.file("models/plain").toString());
      assertThat(withoutConstituency(printed, release.output("Program.txt")))
          .isEqualTo(release.output("Program.txt"));
    }
  }
}

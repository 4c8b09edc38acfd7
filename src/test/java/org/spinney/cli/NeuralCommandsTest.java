package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.api.Analysis;
import org.spinney.api.Spinney;
import org.spinney.format.ConllSentence;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Word;
import org.spinney.uima.type.ArcConfidence;
import org.spinney.uima.type.ParseCandidate;
import org.spinney.uima.type.ParseList;

class NeuralCommandsTest {
  private static final String TEXT = "We didn't see the fox that lives in the wood.";

  @TempDir Path folder;

  private static Run parse(String input, Object... options) {
    return parseBy("neural", input, options);
  }

  private static Run parseBy(String pipeline, String input, Object... options) {
    return Run.reading(
        input,
        Stream.concat(Stream.of("parse", "--pipeline", pipeline), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @CsvSource({"neural,true", "neural,false", "compact,false"})
  void tagsLemmatisesAndParses(String pipeline, boolean ensemble) throws IOException {
    ConllSentence parsed =
        parseBy(pipeline, TEXT, "--set", "NeuralParser.ensemble=" + ensemble).sentences().get(0);
    assertThat(Fixtures.spell(parsed))
        .isEqualTo(
            "nsubj(see, We) aux(see, did) advmod(see, n't) root(ROOT, see) det(fox, the) obj(see, fox) nsubj(lives, that)"
                + " acl:relcl(fox, lives) case(wood, in) det(wood, the) obl(lives, wood) punct(see, .)");
    assertThat(parsed.sentence().word(8))
        .isEqualTo(
            new Word(
                "lives",
                "live",
                "VERB",
                "VBZ",
                "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"));
  }

  @Test
  void givesPennTreesAndTheirLists() {
    assertThat(
            Run.reading("The fox sleeps in the wood.", "parse", "--pipeline", "neural-constituents")
                .result())
        .isEqualTo(
            "(ROOT (S (NP (DT The) (NN fox)) (VP (VBZ sleeps) (PP (IN in) (NP (DT the) (NN wood)))) (. .)))\n");
    assertThat(
            Run.reading(TEXT, "parse", "--pipeline", "neural-constituents", "--k", 7)
                .result()
                .lines()
                .filter(line -> line.startsWith("(")))
        .hasSize(7)
        .doesNotHaveDuplicates();
  }

  @Test
  void keepsGivenTagsUnlessToldToRetag() throws IOException {
    String given = "1\tWe\t_\t_\t_\t_\t_\t_\t_\t_\n2\thunt\tHUNT\tNOUN\t_\t_\t_\t_\t_\t_\n\n";
    assertThat(parse(given, "--from", "conllu").sentences().get(0).sentence().word(2))
        .isIn(
            new Word("hunt", "HUNT", "NOUN", "NN", "Number=Sing"),
            new Word("hunt", "HUNT", "NOUN", "NNS", "Number=Plur"));
    assertThat(parse(given, "--from", "conllu", "--retag").sentences().get(0).sentence().word(2))
        .extracting(Word::lemma, Word::upos)
        .containsExactly("hunt", "VERB");
  }

  @ParameterizedTest
  @CsvSource({
    "neural,true,2",
    "neural,false,2",
    "neural,true,3",
    "neural,false,3",
    "compact,false,2",
    "compact,false,3"
  })
  void everyTreeOfAListHasTheKeptArcsWhetherOrNotTheyCross(
      String pipeline, boolean ensemble, int head) throws IOException {
    String given =
        Fixtures.rows("1 We " + head + " dep", "2 saw", "3 old", "4 foxes 2 obj", "5 there");
    List<ConllSentence> list =
        parseBy(
                pipeline,
                given,
                "--from",
                "conllu",
                "--keep-arcs",
                "--k",
                5,
                "--confidence",
                "--set",
                "NeuralParser.ensemble=" + ensemble)
            .sentences();
    assertThat(list.stream().map(ConllSentence::tree))
        .hasSize(5)
        .doesNotHaveDuplicates()
        .allMatch(
            tree -> tree.arcs().containsAll(List.of(new Arc(head, 1, "dep"), new Arc(2, 4, "obj"))))
        .allMatch(tree -> tree.heads().rootCount() == 1);
    assertThat(list.get(0).words().get(0).line()).endsWith("HeadProb=1.000");
  }

  @Test
  void anMbrSelectorChoosesFromItsLists() throws Exception {
    JCas jcas = JCasFactory.createText("I saw a man on the hill with a telescope.", "en");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.neural", "k", 10),
        AnalysisEngineFactory.createEngineDescription(
            "org.spinney.descriptors.MbrSelector", "modelVariant", "untuned"));
    ParseList list = jcas.select(ParseList.class).single();
    assertThat(list.getParser()).isEqualTo("neural");
    assertThat(list.getCandidates().stream().map(ParseCandidate::getRisk))
        .hasSizeGreaterThanOrEqualTo(10)
        .isSorted()
        .allMatch(risk -> risk > 0);
    assertThat(jcas.select(ArcConfidence.class).count()).isEqualTo(11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"neural", "compact"})
  void aSentencesResultDependsNeitherOnItsNeighboursNorOnThreads(String pipeline)
      throws IOException {
    String sentence =
        "# sent_id = duck\n" + Fixtures.rows("1 I", "2 saw", "3 her", "4 duck", "5 there");
    String alone =
        parseBy(pipeline, sentence, "--from", "conllu", "--k", 2, "--confidence").result();
    Path input = Files.createDirectory(folder.resolve("in"));
    for (int i = 1; i <= 8; i++) {
      Files.writeString(
          input.resolve(i + ".conllu"),
          (Fixtures.rows("1 " + "Ha".repeat(i), "2 !") + sentence).repeat(i));
    }
    parseBy(
            pipeline,
            "",
            input,
            "-o",
            folder.resolve("out"),
            "--k",
            2,
            "--confidence",
            "--threads",
            4)
        .result();
    for (int i = 1; i <= 8; i++) {
      assertThat(
              Files.readString(folder.resolve("out/" + i + ".conllu"))
                  .split(Pattern.quote(alone), -1))
          .hasSize(i + 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"neural", "neural-constituents", "compact"})
  void aSentenceLongerThanTheWindowAndThanAPieceIsOneTree(String pipeline) throws IOException {
    String sentence =
        Fixtures.rows(
            IntStream.range(0, 620)
                .mapToObj(i -> (i + 1) + " " + List.of("owls", "hunt", "voles", ",").get(i % 4))
                .toArray(String[]::new));
    Run run =
        Run.reading(
            sentence, "parse", "--from", "conllu", "--to", "conllu", "--pipeline", pipeline);
    assertThat(run.err()).contains("620 words", "in pieces");
    Heads heads = run.sentences().get(0).tree().heads();
    assertThat(List.of(heads.size(), heads.rootCount())).containsExactly(620, 1);
  }

  @Test
  void trainingRefusesWhatItCannotUseBeforeItStartsPython() throws IOException {
    Path treebank =
        Files.writeString(folder.resolve("train.conllu"), ToyTreebank.conllu(5, 1, false));
    Function<String, Run> train =
        options ->
            Run.of(
                Stream.concat(
                        Stream.of("train", "--train", treebank, "-o", folder.resolve("m")),
                        Stream.of(options.split(" ")))
                    .toArray());
    train.apply("--pipeline neural-constituents").assertFails(1, "see --train-trees");
    train
        .apply("--pipeline neural --train-trees " + treebank)
        .assertFails(1, "expected Penn trees");
    train.apply("--pipeline fast --train-trees " + treebank).assertFails(2, "only NeuralParser");
    train
        .apply("--pipeline neural --set NeuralParser.encodr=x")
        .assertFails(2, "did you mean 'encoder'?");
    train.apply("--pipeline neural --set NeuralParser.passes=0").assertFails(2, "at least 1");
    assertThat(folder.resolve("m")).doesNotExist();
  }

  @Test
  void aFolderWithANetworkAndNoMembersParsesWithTheNetworkAlone() throws IOException {
    for (String model : "segmenter tagger neural".split(" ")) {
      Files.copy(Path.of("models/en", model + ".model"), folder.resolve(model + ".model"));
    }
    String text = "examples/woods.txt";
    assertThat(
            Spinney.neural(folder).analyze(Files.readString(Path.of(text))).stream()
                .map(Analysis::tree))
        .containsExactlyElementsOf(
            Run.of("parse", text, "--model", folder, "--pipeline", "neural").sentences().stream()
                .map(ConllSentence::tree)
                .toList());
    assertThat(Run.of("parse", text, "--model", folder).result())
        .isEqualTo(
            Run.of("parse", text, "--pipeline", "neural", "--set", "NeuralParser.ensemble=false")
                .result());
  }

  /** Runs the command line in a new JVM, whose libraries have not yet started. */
  private Run fresh(Predicate<String> onClassPath, List<String> options, String pipeline)
      throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(onClassPath)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(ProcessHandle.current().info().command().orElseThrow(), "-cp", classPath));
    command.addAll(options);
    command.addAll(
        List.of(Main.class.getName(), "parse", "examples/woods.txt", "--pipeline", pipeline));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    int status =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .waitFor();
    return new Run(status, Files.readString(out), Files.readString(err));
  }

  @Test
  void withoutTheLibrariesOnlyTheNeuralParserFailsAndItNamesThem() throws Exception {
    Predicate<String> linear = jar -> !jar.contains("onnxruntime") && !jar.contains("djl");
    assertThat(fresh(linear, List.of(), "fast").result()).contains("nsubj");
    Run neural = fresh(linear, List.of(), "neural");
    neural.assertFails(1, "examples/neural");
    String example =
        Files.readString(Path.of("examples/neural/pom.xml")).replaceAll("</\\w+>\\s*<\\w+>", ":");
    assertThat(
            Pattern.compile("[\\w.]+:\\w+:[0-9.]+")
                .matcher(neural.err())
                .results()
                .map(match -> match.group()))
        .hasSize(2)
        .allMatch(example::contains);
  }

  @Test
  void aParseOpensNoConnection() throws Exception {
    try (ServerSocket proxy = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      Path classes = folder.resolve("classes.log");
      List<String> options =
          List.of(
              "-DsocksProxyHost=127.0.0.1",
              "-DsocksProxyPort=" + proxy.getLocalPort(),
              "-Xlog:class+load:file=\"" + classes + "\"");
      assertThat(fresh(jar -> true, options, "neural").result()).contains("nsubj");
      // DJL's report of its use would go round any proxy, but not without these classes.
      assertThat(classes)
          .content()
          .contains("ai.djl.huggingface.tokenizers.jni.TokenizersLibrary")
          .doesNotContain(
              "ai.djl.util.Ec2Utils", "java.net.Socket ", "java.net.HttpURLConnection ");
      proxy.setSoTimeout(1);
      assertThatThrownBy(proxy::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void aParseLeavesNothingInTheTemporaryFolderOrAtHome() throws Exception {
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Run run =
        fresh(jar -> true, List.of("-Djava.io.tmpdir=" + empty, "-Duser.home=" + empty), "neural");
    assertThat(run.result()).contains("nsubj");
    assertThat(run.err()).isEmpty();
    assertThat(empty).isEmptyDirectory();
  }

  @Test
  void nativeCodeThatCannotLoadIsExplained() throws Exception {
    Run missing =
        fresh(jar -> true, List.of("-Djava.io.tmpdir=" + folder.resolve("gone")), "neural");
    assertThat(missing.err())
        .contains("gone, which is missing", "-Djava.io.tmpdir=DIR")
        .doesNotContain("\tat ");
    assertThat(missing.status()).isOne();
    fresh(jar -> true, List.of("-Dos.arch=riscv64"), "neural")
        .assertFails(1, "on riscv64; it runs on Linux");
  }
}

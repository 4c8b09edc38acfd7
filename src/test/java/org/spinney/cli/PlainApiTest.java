package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;
import org.spinney.api.Analysis;
import org.spinney.api.Spinney;
import org.spinney.format.ConllSentence;
import org.spinney.format.Decimals;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

class PlainApiTest {
  private static final int K = 12;

  private static Spinney parser(String pipeline) throws IOException {
    return switch (pipeline) {
      case "fast" -> Spinney.fast();
      case "accurate" -> Spinney.accurate();
      case "neural" -> Spinney.neural();
      case "constituents" -> Spinney.constituents();
      case "neural-constituents" -> Spinney.neuralConstituents();
      default -> Spinney.pipeline(pipeline).load();
    };
  }

  private static String text() throws IOException {
    return Files.readString(Path.of("examples/woods.txt"))
        + "\n\nI saw a man on the hill with a telescope, didn't I? Hello Kim Thanks for the old maps and charts of"
        + " the river that you sent us in May, which we have put up in the hall and shown to all who came.";
  }

  private static Run parse(String pipeline, Object... options) throws IOException {
    return Run.reading(
        text(),
        Stream.concat(Stream.of("parse", "--pipeline", pipeline), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fast",
        "accurate",
        "neural",
        "constituents",
        "neural-constituents",
        "second-order",
        "reranked",
        "constituents-fast",
        "spinal",
        "spinal-bidirectional"
      })
  void givesTheTreesAndTheConlluOfThePipelineOfTheSameName(String pipeline) throws IOException {
    Run wanted = parse(pipeline, "--to", "conllu");
    assertThat(parser(pipeline).parse(text()))
        .containsExactlyElementsOf(
            wanted.sentences().stream()
                .map(each -> new Parsed<>(each.sentence(), each.tree()))
                .toList());
    assertThat(
            parser(pipeline).analyze(text()).stream()
                .map(Analysis::conllu)
                .collect(Collectors.joining()))
        .isEqualTo(wanted.result().replaceAll("# new(doc|par)\n", ""));
  }

  @ParameterizedTest
  @CsvSource({"fast,3", "fast,12", "accurate,3", "accurate,12", "neural,3", "neural,12"})
  void givesItsWholeLists(String pipeline, int k) throws IOException {
    Spinney spinney = parser(pipeline);
    List<DependencyTree> lists =
        spinney.parse(text()).stream()
            .flatMap(parsed -> spinney.parse(parsed.sentence().untagged(), k).trees().stream())
            .toList();
    assertThat(lists)
        .containsExactlyElementsOf(
            parse(pipeline, "--k", k).sentences().stream().map(ConllSentence::tree).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"constituents", "neural-constituents"})
  void givesItsWholeListsOfConstituents(String pipeline) throws IOException {
    Spinney spinney = parser(pipeline);
    List<Analysis> analyses = spinney.analyze(text());
    assertThat(
            analyses.stream()
                .flatMap(
                    each ->
                        spinney.parseConstituents(each.sentence().untagged(), K).trees().stream()))
        .containsExactlyElementsOf(Fixtures.trees(parse(pipeline, "--k", K).result()));
    assertThat(analyses.stream().map(each -> each.pennTree().orElseThrow()))
        .containsExactlyElementsOf(parse(pipeline).result().lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "accurate", "neural"})
  void givesItsConfidences(String pipeline) throws IOException {
    List<String> found = new ArrayList<>();
    for (Analysis each : parser(pipeline).analyze(text())) {
      for (int word = 1; word <= each.sentence().size(); word++) {
        found.add(Decimals.fixed(each.headProbability(word).orElseThrow(), 3));
      }
    }
    Matcher wanted =
        Pattern.compile("HeadProb=([0-9.]+)").matcher(parse(pipeline, "--confidence").result());
    assertThat(found)
        .containsExactlyElementsOf(wanted.results().map(match -> match.group(1)).toList());
  }

  @Test
  void offsetsPointIntoTheUntouchedText() throws IOException {
    String text = "🦉  Owls\r\ndidn't hunt.";
    Analysis last = Spinney.fast().analyze("Hello.\n\n" + text).get(1);
    assertThat(
            IntStream.rangeClosed(1, last.sentence().size())
                .mapToObj(word -> text.substring(last.begin(word) - 8, last.end(word) - 8)))
        .containsExactly("🦉", "Owls", "didn't", "didn't", "hunt", ".");
  }

  @Test
  void scoresAfterMbrAreLogsOfOneMinusTheRisk() throws IOException {
    double[] scores = Spinney.accurate().parse(Sentence.of("I", "saw", "her", "duck"), 5).scores();
    assertThat(DoubleStream.of(scores).boxed())
        .hasSize(5)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(score -> score < 0);
  }

  @Test
  void aDependencyParserSaysThatItHasNoConstituents() throws IOException {
    Spinney fast = Spinney.fast();
    assertThat(fast.analyze("Owls hunt.").get(0).constituents()).isEmpty();
    assertThatThrownBy(() -> fast.parseConstituents(Sentence.of("Owls"), 1))
        .hasMessageContaining("use constituents()");
  }

  @ParameterizedTest
  @CsvSource({
    "fast,MstParser.modelVariant=second-order",
    "neural,NeuralParser.ensemble=false",
    "accurate,EnsembleParser.members=brown.joint+hmm1",
    "reranked,MbrSelector.modelVariant=untuned"
  })
  void aSettingMeansWhatItDoesOnTheCommandLine(String pipeline, String setting) throws IOException {
    Spinney spinney = Spinney.pipeline(pipeline).set(setting).load();
    List<DependencyTree> lists =
        spinney.parse(text()).stream()
            .flatMap(parsed -> spinney.parse(parsed.sentence().untagged(), K).trees().stream())
            .toList();
    assertThat(lists)
        .isEqualTo(
            parse(pipeline, "--k", K, "--set", setting).sentences().stream()
                .map(ConllSentence::tree)
                .toList())
        .isNotEqualTo(
            parse(pipeline, "--k", K).sentences().stream().map(ConllSentence::tree).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "fsat,MstParser.k=1,did you mean 'fast'",
    "fast,MstParser.keepArc=true,did you mean 'keepArcs'",
    "fast,Reranker.language=en,has no component",
    "fast,MstParser.k=0,from 1 to",
    "fast,Segmenter.layout=lines,running text"
  })
  void aSettingThatMakesNoSenseIsRefused(String pipeline, String setting, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Spinney.pipeline(pipeline).set(setting).load())
        .withMessageContaining(message);
  }

  @Test
  void closingOneNeuralParserLeavesAnotherRunning() throws IOException {
    Spinney closed = Spinney.neural();
    try (Spinney open = Spinney.neural()) {
      closed.close();
      closed.close();
      assertThatThrownBy(() -> closed.parse("Owls hunt.")).hasMessageContaining("has been closed");
      assertThat(open.parse("Owls hunt.").get(0).tree().label(1)).isEqualTo("nsubj");
    }
  }
}

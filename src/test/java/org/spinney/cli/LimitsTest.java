package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;

/** What is too large is refused before any work, with its file and line. */
class LimitsTest {
  private static final String FIRST = Fixtures.rows("1 Go");

  private static Run parse(String input, String format, String... options) {
    return Run.reading(
        input, Stream.concat(Stream.of("parse", "--from", format), Stream.of(options)).toArray());
  }

  private static String words(int count) {
    return Fixtures.rows(
        IntStream.rangeClosed(1, count).mapToObj(i -> i + " owls").toArray(String[]::new));
  }

  @Test
  void aSentenceHasLimitsOnItsWordsLinesAndCharacters() {
    String start = "<stdin>:3: the sentence that starts here has more than ";
    parse(FIRST + words(100_001), "conllu").assertFails(1, start + "100000 words");
    parse(FIRST + "#\n".repeat(300_001), "conllu").assertFails(1, start + "300000 lines");
    parse(FIRST + ("#".repeat(1_000_000) + "\n").repeat(17), "conllu")
        .assertFails(1, start + "16000000 characters");
    parse("\n\n(S" + " (NNS owls)\n".repeat(100_001) + ")", "ptb")
        .assertFails(1, start + "100000 words");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lines", "tokenized"})
  void soHasALine(String format) {
    parse("Go\n\n" + "owls ".repeat(60_000), format)
        .assertFails(1, "<stdin>:3: the line has more than 262144 characters");
    parse("Go\n\n" + "o".repeat(262_145) + "\n", format)
        .assertFails(1, "<stdin>:3: the line has more than 262144 characters");
    assertThat(parse("Go\n\n" + "o".repeat(262_144) + "\nStop\n", format).result())
        .contains("# text = Stop");
  }

  @Test
  void theHeapLimitsAFileThatIsWrittenAsXmi() {
    int limit = (int) (Runtime.getRuntime().maxMemory() / 500);
    parse("Owls hunt. ".repeat(limit / 10), "text", "--to", "xmi")
        .assertFails(1, "<stdin>: XMI holds a file as one document, and this heap has room for");
  }

  @Test
  void aListHasALimitOnKTimesTheLengthOfItsSentence() {
    String message =
        "<stdin>:3: the sentence \"owls owls owls owls owls owls owls owls ...\": "
            + "k times its 120 words may be 1000000 at most, so k may be 8333, not 10000";
    parse(FIRST + words(120), "conllu", "--k=10000").assertFails(1, message);
    parse("Go\r\n\r\n" + "owls ".repeat(120), "lines", "--k=10000", "--pipeline=fast")
        .assertFails(1, message);
    parse(
            "(VB Go)\n\n(S" + " (NNS owls)".repeat(120) + ")",
            "ptb",
            "--k=10000",
            "--pipeline=constituents",
            "--set=ConstituentParser.maxSentenceLength=120")
        .assertFails(1, message);
  }
}

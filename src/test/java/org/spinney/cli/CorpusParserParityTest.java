package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.corpus.CorpusParser;
import picocli.CommandLine;

/** {@link CorpusParser} does all that {@code parse} does. */
class CorpusParserParityTest {
  private static final Map<String, String> OTHER_NAMES =
      Map.of("model", "models", "output", "parse");

  @TempDir Path folder;

  @Test
  void everyOptionHasAMethod() {
    List<String> wanted =
        new CommandLine(new ParseCommand(null))
            .getCommandSpec().options().stream()
                .map(option -> option.longestName().replace("-", ""))
                .filter(name -> !name.equals("pipeline"))
                .map(name -> OTHER_NAMES.getOrDefault(name, name))
                .toList();
    assertThat(wanted).hasSizeGreaterThan(10);
    assertThat(
            Stream.of(CorpusParser.class.getMethods())
                .map(method -> method.getName().toLowerCase(Locale.ROOT)))
        .containsAll(wanted);
  }

  private static String parse(CorpusParser parser, byte[] input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    parser.parse(new ByteArrayInputStream(input), out);
    return out.toString(UTF_8);
  }

  @Test
  void formatsAndEncodingMeanTheSame() throws IOException {
    byte[] input = "Dvořák sleeps. We wait\nNo stop".getBytes("ISO-8859-2");
    assertThat(
            parse(
                new CorpusParser()
                    .from("lines")
                    .to("conllx")
                    .encoding(Charset.forName("ISO-8859-2")),
                input))
        .contains("Dvořák")
        .isEqualTo(
            Run.reading(
                    input, "parse", "--from", "lines", "--to", "conllx", "--encoding", "ISO-8859-2")
                .result());
  }

  @Test
  void tagsAndArcsAreKeptOrPredictedAlike() throws IOException {
    byte[] input =
        "1\tWe\t_\tVERB\t_\t_\t2\tobj\t_\t_\n2\thunt\t_\tPRON\t_\t_\t_\t_\t_\t_\n\n"
            .getBytes(UTF_8);
    assertThat(parse(new CorpusParser("fast").retag(true).keepArcs(true), input))
        .contains("we\tPRON", "obj")
        .isEqualTo(
            Run.reading(input, "parse", "--pipeline", "fast", "--retag", "--keep-arcs").result());
    assertThat(parse(new CorpusParser("fast").foreignTags("upos"), input))
        .contains("VERB\tPRP", "nsubj")
        .isEqualTo(
            Run.reading(input, "parse", "--pipeline", "fast", "--foreign-tags", "upos").result());
  }

  @Test
  void anInputIsReplacedOnlyIfThatIsAllowed() throws IOException {
    Path text = Files.writeString(folder.resolve("a.txt"), "We hunt.");
    CorpusParser parser = new CorpusParser("fast");
    assertThatThrownBy(() -> parser.parse(text, text))
        .hasMessageContaining("would replace the input");
    assertThat(parser.parseInto(List.of(text), folder.resolve("new"))).isEmpty();
    parser.overwrite(true).parse(text, text);
    assertThat(text).hasSameTextualContentAs(folder.resolve("new/a.conllu"));
  }
}

package org.spinney.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.uima.io.CorpusReader;
import org.spinney.uima.io.CorpusWriter;

/** The formats that are written a document at a time: JSON Lines and vertical text. */
class DocumentFormatsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String TABLE =
      "id,year,a \"b\",text\na<1>,007,\"x\n\"\"y\"\" & z\",\uD83E\uDD89 Owls don't hunt. 1 < 2\nb,,,\n";

  @TempDir Path folder;

  private static List<JsonNode> lines(Run run) throws IOException {
    List<JsonNode> lines = new ArrayList<>();
    for (String line : run.result().split("\n")) {
      lines.add(JSON.readTree(line));
    }
    return lines;
  }

  private static Run parse(String input, String options) {
    return Run.reading(input, (Object[]) ("parse --pipeline fast " + options).split(" "));
  }

  private static String covered(JsonNode document, JsonNode span) {
    int start = span.get("start").asInt();
    return new String(
        document.get("text").asText().codePoints().toArray(),
        start,
        span.get("end").asInt() - start);
  }

  private static List<String> column(JsonNode objects, String field) {
    return objects.valueStream().map(object -> object.get(field).asText("_")).toList();
  }

  @Test
  void aLineHasWhatConlluHasWithOffsetsInCodePoints() throws IOException {
    List<JsonNode> documents = lines(parse(TABLE, "--from csv --to jsonl --confidence"));
    List<ConllSentence> wanted = parse(TABLE, "--from csv --confidence").sentences();
    JsonNode first = documents.get(0);
    assertThat(first.get("metadata"))
        .hasToString("{\"a \\\"b\\\"\":\"x\\n\\\"y\\\" & z\",\"year\":\"007\"}");
    assertThat(first.get("sentences")).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      JsonNode sentence = first.get("sentences").get(i);
      assertThat(sentence.get("id").asText()).isEqualTo(wanted.get(i).comment("sent_id"));
      assertThat(covered(first, sentence)).isEqualTo(wanted.get(i).comment("text"));
      for (ConllRow row : wanted.get(i).words()) {
        JsonNode word = sentence.get("words").get(Integer.parseInt(row.id()) - 1);
        assertThat(row.line())
            .startsWith(
                Stream.of("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel")
                    .map(field -> word.get(field).asText("_"))
                    .collect(Collectors.joining("\t")));
        assertThat(covered(first, word))
            .isEqualTo(Set.of("do", "n't").contains(row.form()) ? "don't" : row.form());
        assertThat(word.get("head_probability").asDouble())
            .isCloseTo(row.headProbability().orElseThrow(), within(0.001));
      }
    }
    assertThat(documents.get(1))
        .hasToString(
            "{\"id\":\"b\",\"part\":1,\"metadata\":{\"a \\\"b\\\"\":\"\",\"year\":\"\"},\"text\":\"\",\"sentences\":[]}");
  }

  @Test
  void itsOwnLinesAreReadBack() {
    String once = parse(TABLE, "--from csv --to jsonl").result();
    assertThat(parse(once, "--to jsonl").result()).isEqualTo(once);
  }

  @Test
  void listsAndConstituentsAreThoseOfTheOtherFormats() throws IOException {
    String text = "I saw a man with a telescope.";
    JsonNode trees = lines(parse(text, "--to jsonl --k 3")).get(0).at("/sentences/0/trees");
    List<ConllSentence> wanted = parse(text, "--k 3").sentences();
    assertThat(column(trees, "rank")).containsExactly("1", "2", "3");
    assertThat(trees.get(2).get("heads"))
        .hasToString(Arrays.toString(wanted.get(2).tree().heads().toArray()).replace(" ", ""));
    assertThat(trees.get(2).get("probability").asDouble())
        .isEqualTo(Double.parseDouble(wanted.get(2).comment("probability")));

    JsonNode sentence =
        lines(
                Run.reading(
                    text, "parse", "--pipeline", "constituents-fast", "--to", "jsonl", "--k", 2))
            .get(0)
            .at("/sentences/0");
    List<String> brackets =
        Run.reading(text, "parse", "--pipeline", "constituents-fast", "--k", 2)
            .result()
            .lines()
            .filter(line -> line.startsWith("("))
            .toList();
    assertThat(column(sentence.get("constituent_trees"), "constituency"))
        .isEqualTo(brackets)
        .startsWith(sentence.get("constituency").asText());
  }

  @Test
  void aFileIsOneLineUntilThatWouldBeTooLongToLoad() throws IOException {
    String text = "\uD83E\uDD89 Owls hunt.\n\n".repeat(1000);
    assertThat(lines(parse(text, "--to jsonl --threads 2")))
        .singleElement()
        .satisfies(line -> assertThat(line.get("text").asText()).isEqualTo(text));

    List<JsonNode> parts = lines(parse(text.repeat(16), "--to jsonl --threads 2"));
    assertThat(parts)
        .extracting(part -> part.get("id").asText() + part.get("part"))
        .containsExactly("stdin1", "stdin2");
    assertThat(parts.stream().map(part -> part.get("text").asText()).collect(Collectors.joining()))
        .isEqualTo(text.repeat(16));
    JsonNode last = parts.get(1).get("sentences").get(parts.get(1).get("sentences").size() - 1);
    assertThat(covered(parts.get(1), last)).isEqualTo("\uD83E\uDD89 Owls hunt.");
    assertThat(last.get("id").asText()).isEqualTo("stdin-16000");
  }

  @Test
  void theDocumentsOfATreebankKeepTheirNames() throws IOException {
    String rows = Fixtures.rows("1 Owls", "2 hunt");
    List<JsonNode> documents =
        lines(
            parse(
                "# newdoc id = a\n# meta::year = 1\n# sent_id = s\n"
                    + rows.repeat(1000)
                    + "# newdoc id = b\n"
                    + rows,
                "--to jsonl"));
    assertThat(documents)
        .extracting(
            line -> line.get("id").asText() + line.get("metadata") + line.get("sentences").size())
        .containsExactly("a{\"year\":\"1\"}1000", "b{}1");
    assertThat(documents.get(0).get("text").asText()).isEqualTo("Owls hunt ".repeat(1000).strip());
    assertThat(column(documents.get(0).get("sentences"), "id")).startsWith("s", "a-2");
    assertThat(covered(documents.get(0), documents.get(0).at("/sentences/999")))
        .isEqualTo("Owls hunt");
  }

  @Test
  void aPipeGetsALineForEachRequest() throws IOException {
    try (PipeTest.Conversation records = new PipeTest.Conversation("--to jsonl --threads 2");
        PipeTest.Conversation text = new PipeTest.Conversation("--from lines --to jsonl")) {
      for (String word : List.of("Owls", "Mice")) {
        records.send("{\"id\": \"" + word + "\", \"text\": \"Go.\"}\n");
        assertThat(JSON.readTree(records.line()).get("id").asText()).isEqualTo(word);
        text.send(word + " hunt.\n");
        JsonNode answer = JSON.readTree(text.line());
        assertThat(covered(answer, answer.at("/sentences/0/words/0"))).isEqualTo(word);
      }
    }
  }

  @Test
  void verticalTextIsEscapedAndIsReadBack() throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), TABLE);
    Run.of("parse", table, "--pipeline", "fast", "--to", "vertical", "-o", folder + "/out/")
        .result();
    String vertical = Files.readString(folder.resolve("out/a.csv.vrt"));
    assertThat(vertical)
        .startsWith(
            "<text id=\"a&lt;1&gt;\" a__b_=\"x &quot;y&quot; &amp; z\" year=\"007\">\n<s id=\"a&lt;1&gt;@a.csv-1\">\n")
        .contains("\nOwls\towl\tNOUN\tNNS\tNumber=Plur\t2\t5\tnsubj\n", "\n&lt;\t")
        .endsWith("</s>\n</text>\n<text id=\"b\" a__b_=\"\" year=\"\">\n</text>\n");
    assertThat(parse(vertical, "--from vertical").sentences())
        .extracting(ConllSentence::tree)
        .isEqualTo(
            parse(TABLE, "--from csv").sentences().stream().map(ConllSentence::tree).toList());
  }

  @Test
  void theWriterGivesWhatTheCommandLineDoes() throws Exception {
    Path text = Files.writeString(folder.resolve("a.txt"), "Owls hunt.\n\n".repeat(1000));
    for (String ending : List.of("jsonl", "vrt")) {
      SimplePipeline.runPipeline(
          CollectionReaderFactory.createReaderDescription(
              CorpusReader.class, "sourceLocation", text.toString()),
          AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.fast"),
          AnalysisEngineFactory.createEngineDescription(
              CorpusWriter.class, "targetLocation", folder + "/uima." + ending));
      Run.of("parse", text, "--pipeline", "fast", "-o", folder + "/cli." + ending).result();
      assertThat(folder.resolve("uima." + ending))
          .hasSameBinaryContentAs(folder.resolve("cli." + ending));
    }
  }

  @Test
  void anEndingThatIsNotKeptGetsAWarningAndErrorsOfferWhatWorks() {
    assertThat(parse("Go.", "-o " + folder + "/x.json").err())
        .contains("does not write json, so the file holds jsonl");
    assertThat(parse("Go.", "-o " + folder + "/x.csv.gz").err())
        .contains("does not write csv, so the file holds conllu");
    assertThat(parse("Go.", "-o " + folder + "/x.svg").err()).contains("does not write svg");
    assertThat(parse("Go.", "--to conllu -o " + folder + "/y.csv").err()).isEmpty();
    parse("Go.", "--to csv")
        .assertFails(
            2,
            "one of conllu, conllup, conllx, ptb, spinal, xmi, html, jsonl, vertical, not 'csv'");
    parse("Go.", "--to vertical --k 2").assertFails(2, "--k");
  }
}

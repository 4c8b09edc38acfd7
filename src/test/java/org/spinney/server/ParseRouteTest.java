package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.Fixtures;
import org.spinney.corpus.CorpusParser;

class ParseRouteTest {
  private static final String TEXT = "I didn't see the café on the hill.\n\nOwls hunt and sleep.\n";

  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    client = new Client(ParseServer.builder().port(0).threads(2).start());
  }

  @AfterAll
  static void stop() throws IOException {
    client.server().close();
  }

  private static String parse(CorpusParser parser, String input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    parser.parse(new ByteArrayInputStream(input.getBytes(UTF_8)), out);
    return out.toString(UTF_8);
  }

  static Stream<Arguments> requests() {
    return Stream.of(
        Arguments.of("", new CorpusParser()),
        Arguments.of(
            "k=3&confidence=true&enhanced=True",
            new CorpusParser().k(3).confidence(true).enhanced(true)),
        Arguments.of(
            "pipeline=neural&language=eng&offsets=1", new CorpusParser("neural").offsets(true)),
        Arguments.of(
            "pipeline=fast&from=tokenized&to=conllx&language=auto",
            new CorpusParser("fast").from("tokenized").to("conllx")),
        Arguments.of("pipeline=constituents-fast", new CorpusParser("constituents-fast")),
        Arguments.of("pipeline=spinal", new CorpusParser("spinal")),
        Arguments.of("pipeline=fast&to=html", new CorpusParser("fast").to("html")),
        Arguments.of("pipeline=fast&to=vertical", new CorpusParser("fast").to("vertical")),
        Arguments.of("pipeline=fast&to=jsonl&k=2", new CorpusParser("fast").to("jsonl").k(2)));
  }

  @ParameterizedTest
  @MethodSource("requests")
  void resultsAreThoseOfTheCommandLine(String query, CorpusParser parser) throws Exception {
    assertThat(client.post("/parse?" + query, TEXT).result())
        .isEqualTo(parse(parser, TEXT).replace("stdin", "request"));
  }

  @Test
  void arcsAreKeptForTheOneRequestThatAsks() throws Exception {
    String partial = Fixtures.rows("1 Owls 3 obl", "2 hunt", "3 mice");

    assertThat(client.post("/parse?keep_arcs=true", partial).result())
        .contains("3\tobl")
        .isEqualTo(parse(new CorpusParser().keepArcs(true), partial));
    assertThat(client.post("/parse", partial).result()).doesNotContain("3\tobl");
    assertThat(client.post("/parse?to=xmi", partial).result())
        .contains("sofaString=\"Owls hunt mice\"", "DependencyType=\"nsubj\"");
  }

  @Test
  void aBodyIsDecodedAsAFileIs() throws Exception {
    String wanted = client.post("/parse", TEXT).result();

    assertThat(
            client
                .post("/parse", TEXT.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))
                .result())
        .isEqualTo(wanted);
    assertThat(
            client
                .post(
                    "/parse",
                    TEXT.getBytes(StandardCharsets.ISO_8859_1),
                    "Content-Type",
                    "text/plain; charset=latin1")
                .result())
        .isEqualTo(wanted);
    client
        .post("/parse", TEXT, "Content-Type", "text/plain; charset=none")
        .assertFails(415, "unknown encoding");
    client.post("/parse", new byte[] {0x1f, (byte) 0x8b, 8, 0}).assertFails(415, "compressed");
  }

  @Test
  void everyTextInAnotherLanguageGetsAWarning() throws Exception {
    String german =
        "Der Fuchs schläft im Wald, und die Eule sitzt auf dem Baum und wartet dort, bis es endlich dunkel wird und alle schlafen.";
    for (int i = 0; i < 2; i++) {
      assertThat(client.post("/parse", german).headers().get("spinney-warning"))
          .singleElement()
          .asString()
          .contains("German (de)");
    }
    assertThat(client.post("/parse", TEXT).headers()).doesNotContainKey("spinney-warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k=101|k must be a number from 1 to 100", "k=x|k must be",
            "pipeline=descriptors/fast.xml|has no pipeline",
            "language=../en|no models for the language",
        "set=MstParser.k%3D2|there is no parameter 'set'",
            "keep-arcs=true|did you mean 'keep_arcs'", "to=svg|to must be one of",
            "from=xmi|from must be one of",
        "confidence=yes|true or false", "confidence=true&to=conllx|confidence needs",
            "from=conllu|request:1: expected 10", "pipeline=spinal&keep_arcs=true|keep-arcs needs",
        "pipeline=fast&to=ptb|no constituent tree"
      })
  void aBadRequestIsToldItsCause(String query, String cause) throws Exception {
    client.post("/parse?" + query, TEXT).assertFails(400, cause);
  }

  @Test
  void manyClientsGetTheirOwnAnswers() throws Exception {
    List<String> texts = IntStream.range(0, 200).mapToObj(i -> "Owl " + i + " hunts.").toList();
    ExecutorService clients = Executors.newFixedThreadPool(16);
    List<Future<String>> answers =
        texts.stream()
            .map(
                text ->
                    clients.submit(
                        () ->
                            client
                                .post(
                                    "/parse?pipeline=fast&k="
                                        + (1 + Math.floorMod(text.hashCode(), 60)),
                                    text)
                                .result()))
            .toList();
    for (int i = 0; i < texts.size(); i++) {
      assertThat(answers.get(i).get()).contains("# text = " + texts.get(i) + "\n");
    }
    clients.shutdown();
  }

  @Test
  void theDescriptionHasEveryRouteAndParameter() throws Exception {
    JsonNode paths = client.get("/openapi.json").json().get("paths");
    String known = client.post("/parse?x=1", "").body().replaceFirst(".*known: ", "").strip();

    assertThat(paths.at("/~1parse/post/parameters").findValuesAsText("name"))
        .containsExactlyInAnyOrder(known.split(", "));
    for (Map.Entry<String, JsonNode> route : paths.properties()) {
      String path = route.getKey().replace("{model}", "en");
      assertThat((route.getValue().has("get") ? client.get(path) : client.post(path, "")).status())
          .as(path)
          .isIn(200, 204, 400);
    }
  }
}

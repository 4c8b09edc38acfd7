package org.spinney.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.Fixtures;

class UdpipeRoutesTest {
  private static final String TEXT = " 🦉 didn't  hunt.\n\nMice <hide>.\n";

  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    client = new Client(ParseServer.builder().port(0).threads(2).start());
  }

  @AfterAll
  static void stop() throws IOException {
    client.server().close();
  }

  private static String process(String... fields) throws Exception {
    return client.form("/process", fields).json().get("result").asText();
  }

  @Test
  void eachPipelineIsAModelAndTheDefaultIsTheCommandLines() throws Exception {
    JsonNode models = client.get("/models").json();

    assertThat(models.get("default_model").asText()).isEqualTo("english-accurate");
    assertThat(models.at("/models/english-spinal").toString())
        .isEqualTo("[\"tokenizer\",\"tagger\",\"parser\"]");
    assertThat(process("data", TEXT, "tokenizer", "normalized_spaces", "tagger", "", "parser", ""))
        .isEqualTo(client.post("/parse", TEXT).result());
  }

  @ParameterizedTest
  @CsvSource({
    "en,accurate",
    "eng,accurate",
    "english,accurate",
    "english-second,second-order",
    "en-fast,fast",
    "english-constituents,constituents",
    "english-ewt-ud-2.12-230717,accurate"
  })
  void aModelHasSeveralNames(String id, String pipeline) throws Exception {
    assertThat(client.get("/process?data=&model=" + id).json().get("model").asText())
        .isEqualTo("english-" + pipeline);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-fast", "en-neural"})
  void eachStageRunsOnlyIfItIsNamed(String model) throws Exception {
    String tokens =
        process("model", model, "data", "Owls hunt mice", "tokenizer", "", "parser", "none");
    String tagged = process("model", model, "data", tokens, "tagger", "");
    String given = tokens.replace("Owls\t_\t_\t_\t_\t_\t_", "Owls\tx\tX\t_\t_\t3\tdep");

    assertThat(tokens).contains("1\tOwls\t_\t_\t_\t_\t_\t_\t_\t_\n");
    assertThat(tagged)
        .contains("1\tOwls\towl\tNOUN\tNNS\tNumber=Plur\t_\t_\t_\t_\n")
        .isEqualTo(
            process("model", model, "data", "Owls hunt mice", "tokenizer", "", "tagger", ""));
    assertThat(process("model", model, "data", tokens, "parser", ""))
        .contains("1\tOwls\t_\t_\t_\t_\t2\tnsubj\t_\t_\n");
    assertThat(process("model", model, "data", given, "tagger", ""))
        .contains("1\tOwls\towl\tNOUN\tNNS\tNumber=Plur\t3\tdep");
    assertThat(process("model", model, "data", given)).isEqualTo(given);
  }

  @Test
  void theTokenizerHasItsOptions() throws Exception {
    assertThat(process("data", TEXT, "tokenizer", "ranges"))
        .contains("SpacesAfter=\\s\\s|TokenRange=3:9");
    assertThat(process("data", TEXT, "input", "generic_tokenizer"))
        .contains("SpacesAfter=\\s\\s\n");
    assertThat(
            process("data", "One. Two\nThree", "tokenizer", "presegmented", "output", "horizontal"))
        .isEqualTo("One . Two\nThree\n");
    assertThat(process("data", "cafe\u0301", "tokenizer", "ranges"))
        .contains("café\t", "TokenRange=0:4");
  }

  @Test
  void everyFormatIsReadAndWritten() throws Exception {
    assertThat(process("data", TEXT, "tokenizer", "", "output", "plaintext")).isEqualTo(TEXT);
    assertThat(process("data", TEXT, "tokenizer", "", "output", "plaintext=normalized_spaces"))
        .isEqualTo("🦉 didn't hunt.\n\nMice <hide>.\n");
    assertThat(
            process(
                "data",
                "New\u00A0York sleeps\r\n\r\nOwls",
                "input",
                "horizontal",
                "output",
                "vertical"))
        .isEqualTo("New York\nsleeps\n\nOwls\n\n");
    assertThat(
            process(
                "data", "New York\tx\nsleeps\n\nOwls", "input", "vertical", "output", "horizontal"))
        .isEqualTo("New\u00A0York sleeps\nOwls\n");
    assertThat(
            process("data", Fixtures.rows("1 <\"&> 2 nsubj", "2 b 0 root"), "output", "matxin")
                .replace("\n", ""))
        .isEqualTo(
            "<corpus><SENTENCE ord='1' alloc='0'><NODE ord='2' alloc='0' form='b' lem='' mi='' si='root'><NODE ord='1' alloc='0' form='&lt;&quot;&amp;&gt;' lem='' mi='' si='nsubj'></NODE></NODE></SENTENCE></corpus>"
                .replace('\'', '"'));
  }

  @Test
  void multipartWithAQuotedBoundaryIsRead() throws Exception {
    String part =
        "--=a b=\r\nContent-Type: text/plain\r\nMIME-Version: 1.0\r\nContent-Disposition: form-data; name=\"%s\"\r\nContent-Transfer-Encoding: 8bit\r\n\r\n%s\r\n";
    String body =
        part.formatted("data", "Café.") + part.formatted("tokenizer", "") + "--=a b=--\r\n";
    String[] type = {"Content-Type", "multipart/form-data; boundary=\"=a b=\""};

    assertThat(client.post("/process", body, type).json().get("result").asText())
        .contains("1\tCafé\t");
    client
        .post("/process", body.getBytes(StandardCharsets.ISO_8859_1), type)
        .assertFails(415, "UTF-8");
    client.post("/process", body.substring(0, 90), type).assertFails(400, "not valid multipart");
  }

  @Test
  void errorsHaveUdpipesStatuses() throws Exception {
    client.form("/process", "tokenizer", "").assertFails(400, "data is required");
    client
        .form("/process", "data", "", "model", "english-fa")
        .assertFails(400, "no model 'english-fa'");
    client.form("/process", "data", "", "output", "epub").assertFails(400, "output must be");
    client.form("/process", "data", "", "input", "tei").assertFails(400, "input must be");
    client
        .form("/process", "data", "Owls hunt.", "parser", "")
        .assertFails(400, "request:1: expected 10");
    client.get("/process?data=%E9").assertFails(415, "UTF-8");
    client
        .post("/process", "{}", "Content-Type", "application/json")
        .assertFails(415, "must be a form");
    client.get("/nothing").assertFails(404, "no such route");
    client
        .send("PUT", "/process", java.net.http.HttpRequest.BodyPublishers.noBody())
        .assertFails(405, "GET or POST");
  }
}

package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;
import org.spinney.train.Trainer;
import org.spinney.train.Treebank;

@Timeout(120)
class ServerLimitsTest {
  /** The network would need most of an hour for it. */
  private static final String LONG = "The owl that we saw hunts mice at night. ".repeat(90_000);

  private static ParseServer.Builder server() {
    return ParseServer.builder().port(0).threads(1);
  }

  private static Socket post(Client client, String query, String text) throws IOException {
    return client.open(
        "POST /parse?" + query + " HTTP/1.1\nHost: localhost\nContent-Length: " + text.length(),
        text);
  }

  @Test
  void tooMuchIsRefusedWithOrWithoutItsLength() throws Exception {
    try (ParseServer server = server().start()) {
      Client client = new Client(server);
      byte[] large = new byte[5 << 20];

      client.post("/parse", large).assertFails(413, "4 MB at most");
      client
          .send(
              "POST",
              "/process",
              HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
          .assertFails(413, "4 MB at most");
      client
          .post("/parse?k=100", "Owls hunt. ".repeat(4000))
          .assertFails(413, "41943 characters at most");
      try (Socket unsent =
          client.open("POST /parse HTTP/1.1\nHost: localhost\nContent-Length: 5000000", "")) {
        assertThat(Client.statusLine(unsent)).contains("413");
      }
    }
  }

  @Test
  void aFullQueueRefusesAndClientsThatLeaveFreeTheirPlacesAndTheWorker() throws Exception {
    try (ParseServer server = server().start()) {
      Client client = new Client(server);
      List<Socket> clients = new ArrayList<>(List.of(post(client, "pipeline=neural", LONG)));
      client.awaitLoad(1);
      Thread.sleep(1000);
      for (int i = 0; i < Workers.QUEUE; i++) {
        clients.add(post(client, "", "Owls hunt."));
      }
      client.awaitLoad(1 + Workers.QUEUE);

      client.post("/parse", "Owls hunt.").assertFails(503, "busy");

      for (Socket socket : clients) {
        socket.close();
      }
      client.awaitLoad(0);
      assertThat(client.post("/parse?pipeline=neural", "Owls hunt.").result()).contains("nsubj");
    }
  }

  @Test
  void closingLetsARunningRequestFinish() throws Exception {
    Client client = new Client(server().start());
    try (Socket running = post(client, "pipeline=neural", LONG.substring(0, 8200))) {
      client.awaitLoad(1);
      CompletableFuture<String> answer =
          CompletableFuture.supplyAsync(
              () -> Uncheck.get(() -> new String(running.getInputStream().readAllBytes(), UTF_8)));
      client.server().close();

      assertThat(answer.get()).startsWith("HTTP/1.1 200").contains("# sent_id = 200\n");
    }
    assertThatThrownBy(() -> client.get("/health")).isInstanceOf(IOException.class);
  }

  @Test
  void otherSitesAndOtherNamesAreRefusedUnlessAllowed() throws Exception {
    try (ParseServer closed = server().start();
        ParseServer open =
            server().allowOrigin("https://a.example").allowHost("Parser.example").start()) {
      Client client = new Client(closed);
      assertThat(closed.url().getHost()).isEqualTo("127.0.0.1");
      client.post("/parse", "Hi", "Origin", "https://a.example").assertFails(403, "--allow-origin");
      client.get("/process?data=", "Sec-Fetch-Site", "cross-site").assertFails(403, "other sites");
      assertThat(
              client
                  .get("/", "Sec-Fetch-Site", "cross-site")
                  .headers()
                  .get("content-security-policy")
                  .get(0))
          .contains("frame-ancestors 'none'");
      assertThat(client.get("/models", "Origin", closed.url().toString()).headers())
          .containsKey("content-type")
          .doesNotContainKey("access-control-allow-origin");
      assertThat(
              new Client(open)
                  .get("/models", "Origin", "https://a.example")
                  .headers()
                  .get("access-control-allow-origin"))
          .containsExactly("https://a.example");
      new Client(open)
          .get("/models", "Origin", "https://b.example")
          .assertFails(403, "other sites");
      String request = "GET /models HTTP/1.1\nHost: parser.example:80";
      try (Socket refused = client.open(request, "");
          Socket allowed = new Client(open).open(request, "")) {
        assertThat(Client.statusLine(refused)).contains("403");
        assertThat(Client.statusLine(allowed)).contains("200");
      }
    }
  }

  @Test
  void aTokenIsShownInAHeaderOrInThePath() throws Exception {
    try (ParseServer server = server().token("s3cret").start()) {
      Client client = new Client(server);

      client.get("/models").assertFails(401, "needs its token");
      client.get("/token/wrong/models").assertFails(401, "needs its token");
      client
          .post("/parse", "Hi", "Authorization", "Bearer s3cre")
          .assertFails(401, "needs its token");
      assertThat(client.get("/models", "Authorization", "Bearer s3cret").result())
          .isEqualTo(client.get("/token/s3cret/models").result());
      assertThat(client.get("/health").json().get("status").asText()).isEqualTo("ok");
    }
  }

  @Test
  void aServerThatCannotStartSaysWhy(@TempDir Path empty) throws Exception {
    try (ParseServer first = server().start()) {
      assertThatThrownBy(() -> server().port(first.url().getPort()).start())
          .hasMessageContaining("cannot listen on 127.0.0.1");
    }
    assertThatThrownBy(() -> server().models(empty).start())
        .hasMessageContaining("no pipeline has all its model files");
  }

  @Test
  void aTrainedFolderIsServed(@TempDir Path models) throws Exception {
    new Trainer("fast").train(Treebank.read(Fixtures.CONLLU), models);
    try (ParseServer server = server().models(models).start()) {
      JsonNode answer =
          new Client(server)
              .form("/process", "data", "Owls hunt.", "tokenizer", "", "parser", "")
              .json();

      assertThat(answer.get("model").asText()).isEqualTo("unnamed-fast");
      assertThat(answer.get("result").asText()).contains("\troot\t");
    }
  }
}

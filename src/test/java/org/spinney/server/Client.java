package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Calls a server that a test has started. */
record Client(ParseServer server) {
  record Answer(int status, String body, Map<String, List<String>> headers) {
    String result() {
      assertThat(status).as(body).isEqualTo(200);
      return body;
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(result());
    }

    void assertFails(int wanted, String cause) {
      assertThat(body).contains(cause).doesNotContain("\tat ", "Exception");
      assertThat(status).isEqualTo(wanted);
      assertThat(headers.get("content-type")).containsExactly("text/plain; charset=utf-8");
    }
  }

  Answer get(String path, String... headers) throws Exception {
    return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
  }

  Answer post(String path, String body, String... headers) throws Exception {
    return post(path, body.getBytes(UTF_8), headers);
  }

  Answer post(String path, byte[] body, String... headers) throws Exception {
    return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body), headers);
  }

  /** Posts a form of names and values. */
  Answer form(String path, String... fields) throws Exception {
    return post(
        path,
        IntStream.range(0, fields.length / 2)
            .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
            .collect(Collectors.joining("&")),
        "Content-Type",
        "application/x-www-form-urlencoded");
  }

  Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers)
      throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server.url() + path)).method(method, body);
    // The JDK's client may lose a quick answer on a connection that it reuses (JDK-8357639).
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString(UTF_8));
    return new Answer(response.statusCode(), response.body(), response.headers().map());
  }

  /** Sends a request as it is written, and leaves its connection open. */
  Socket open(String head, String body) throws IOException {
    Socket socket = new Socket(server.url().getHost(), server.url().getPort());
    socket
        .getOutputStream()
        .write((head.replace("\n", "\r\n") + "\r\n\r\n" + body).getBytes(UTF_8));
    return socket;
  }

  static String statusLine(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
  }

  /** Waits until the server has so many requests to parse. */
  void awaitLoad(int requests) throws Exception {
    while (get("/health").json().get("requests").asInt() != requests) {
      Thread.sleep(20);
    }
  }
}

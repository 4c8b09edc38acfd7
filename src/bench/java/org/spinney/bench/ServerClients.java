package org.spinney.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;

/**
 * Sixteen clients of a server. As a process of its own, it posts the documents of a file and writes
 * the answers to standard output.
 */
public final class ServerClients {
  /** What stands between two documents in such a file. */
  static final String SEPARATOR = "\n\n\n";

  private static final int CLIENTS = 16;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run).build();
  private final URI route;

  ServerClients(URI route) {
    this.route = route;
  }

  /** Takes the URL of a route, and the file. */
  public static void main(String[] args) throws Exception {
    new ServerClients(URI.create(args[0]))
        .postAll(
            List.of(Files.readString(Path.of(args[1])).split(SEPARATOR)),
            (text, answer) -> System.out.print(answer));
  }

  String post(String text) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(route).POST(HttpRequest.BodyPublishers.ofString(text)).build(),
            HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.statusCode() + ": " + response.body());
    }
    return response.body();
  }

  /** Posts some texts, and hands on each with its answer. It fails if any request does. */
  void postAll(List<String> texts, BiConsumer<String, String> answers) throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      for (Future<?> done :
          clients.invokeAll(
              texts.stream()
                  .<Callable<String>>map(
                      text ->
                          () -> {
                            answers.accept(text, post(text));
                            return text;
                          })
                  .toList())) {
        done.get();
      }
    } finally {
      clients.shutdownNow();
    }
  }
}

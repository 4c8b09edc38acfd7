package org.spinney.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.server.ParseServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code spinney serve}. */
@Command(
    name = "serve",
    description =
        "Parse over HTTP: for programs, for INCEpTION, and in a page that corrects trees.",
    sortOptions = false)
final class ServeCommand implements Callable<Integer> {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes a free one. Default: " + ParseServer.DEFAULT_PORT + ".")
  private int port = ParseServer.DEFAULT_PORT;

  @Option(
      names = "--host",
      paramLabel = "H",
      description =
          "The address to listen on. Default: 127.0.0.1, which only this machine can reach.")
  private @Nullable String host;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "Models from 'spinney train'. Default: the included ones.")
  private @Nullable Path models;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Requests to parse at once. Default: one for each processor.")
  private @Nullable Integer threads;

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      defaultValue = "${env:SPINNEY_TOKEN}",
      description =
          "A secret that every request must show. Default: the variable SPINNEY_TOKEN, or none.")
  private @Nullable String token;

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A host name to answer to, beside localhost and plain addresses.")
  private List<String> hosts = new ArrayList<>();

  @Option(
      names = "--allow-origin",
      paramLabel = "URL",
      description = "A site whose pages may call the server, such as https://example.org.")
  private List<String> origins = new ArrayList<>();

  private final Console console;

  ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    ParseServer.Builder builder = ParseServer.builder().port(port);
    Optional.ofNullable(host).ifPresent(builder::host);
    Optional.ofNullable(models).ifPresent(builder::models);
    Optional.ofNullable(threads).ifPresent(builder::threads);
    Optional.ofNullable(token).ifPresent(builder::token);
    hosts.forEach(builder::allowHost);
    origins.forEach(builder::allowOrigin);
    ParseServer server = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
    console.print(List.of(server.url().toString()));
    server.join();
    return 0;
  }

  private void stop(ParseServer server) {
    try {
      server.close();
    } catch (IOException e) {
      console.err().println("spinney: " + e.getMessage());
    }
  }
}

package org.spinney.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.CrossOriginHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Offer;
import org.spinney.corpus.ParseService;
import org.spinney.options.UsageException;
import org.spinney.review.Recommender;
import org.spinney.store.Catalogue;

/**
 * A running server, as {@code spinney serve} starts it. A program that starts one needs Jetty's
 * {@code jetty-server} as a dependency.
 */
public final class ParseServer implements AutoCloseable {
  /** The port unless another is chosen. */
  public static final int DEFAULT_PORT = 8001;

  /** Running requests get so long to finish when the server is closed. */
  private static final Duration GRACE = Duration.ofMinutes(5);

  /**
   * Beside a thread for each place in the queue, these serve the connections and the quick routes.
   */
  private static final int SPARE_THREADS = 64;

  private static final int MAX_HEADER_BYTES = 64 << 10;

  private final Server jetty;
  private final ServerConnector connector;
  private final Workers workers;
  private final ParseService parser;
  private final Recommender recommender;

  /** The connector forgets its port when it is closed. */
  private int port;

  /** Chooses how a server runs. Its setters return it, and it is for one thread at a time. */
  public static final class Builder {
    private String host = "127.0.0.1";
    private int port = DEFAULT_PORT;
    private @Nullable Path models;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable String token;
    private final Set<String> hosts = new HashSet<>();
    private final Set<String> origins = new HashSet<>();

    private Builder() {}

    /** Sets the address to listen on, which is the loopback address by default. */
    public Builder host(String address) {
      host = address;
      return this;
    }

    /** Sets the port. With 0, a free one is taken. */
    public Builder port(int number) {
      if (number < 0 || number > 0xFFFF) {
        throw new UsageException("--port must be from 0 to 65535, not " + number);
      }
      port = number;
      return this;
    }

    /** Sets a folder that {@code spinney train} wrote, to serve instead of the included models. */
    public Builder models(Path folder) {
      models = folder;
      return this;
    }

    /** Sets how many requests are parsed at once. By default that is one for each processor. */
    public Builder threads(int count) {
      threads = UsageException.requireThreads(count);
      return this;
    }

    /** Sets a token that every request must show. */
    public Builder token(String secret) {
      if (!secret.matches("[\\w.~=+-]+")) {
        throw new UsageException("a token must be made of letters, digits and . _ ~ = + -");
      }
      token = secret;
      return this;
    }

    /** Adds a host name that the server answers to. */
    public Builder allowHost(String name) {
      hosts.add(name.toLowerCase(Locale.ROOT));
      return this;
    }

    /** Adds a site whose pages may call the server, such as {@code https://example.org}. */
    public Builder allowOrigin(String origin) {
      if (!origin.matches("https?://[^/*]+")) {
        throw new UsageException(
            "an origin must be a scheme and a host, as in https://example.org, not '"
                + origin
                + "'");
      }
      origins.add(origin);
      return this;
    }

    /** Starts the server. It loads no pipeline until a request needs it. */
    public ParseServer start() throws IOException {
      ParseServer server = new ParseServer(this);
      try {
        server.connector.open();
        server.port = server.connector.getLocalPort();
        server.jetty.start();
      } catch (Exception e) {
        server.close();
        throw new IOException(
            "cannot listen on "
                + host
                + ", port "
                + port
                + ": "
                + Objects.requireNonNullElse(
                    ExceptionUtils.getRootCause(e).getMessage(), "no such host"),
            e);
      }
      return server;
    }
  }

  private ParseServer(Builder options) throws IOException {
    Offer offer =
        new Offer(new Catalogue(options.models == null ? null : options.models.toString()));
    workers = new Workers(options.threads);
    parser = new ParseService(offer.catalogue());
    recommender = new Recommender(offer);
    jetty = new Server(new QueuedThreadPool(options.threads + Workers.QUEUE + SPARE_THREADS));
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MAX_HEADER_BYTES);
    connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(options.host);
    connector.setPort(options.port);
    connector.setAcceptQueueSize(1024);
    jetty.addConnector(connector);
    Set<String> hosts = new HashSet<>(options.hosts);
    hosts.add(options.host.toLowerCase(Locale.ROOT));
    Handler routes =
        new Routes(
            new Access(hosts, Set.copyOf(options.origins), options.token),
            workers,
            offer,
            parser,
            recommender);
    jetty.setHandler(
        new GracefulHandler(
            options.origins.isEmpty() ? routes : withCors(routes, options.origins)));
    jetty.setErrorHandler(ParseServer::explain);
    jetty.setStopTimeout(GRACE.toMillis());
  }

  private static Handler withCors(Handler routes, Set<String> origins) {
    CrossOriginHandler cors = new CrossOriginHandler();
    cors.setAllowedOriginPatterns(origins.stream().map(Pattern::quote).collect(Collectors.toSet()));
    cors.setAllowedHeaders(Set.of("Authorization", "Content-Type"));
    cors.setExposedHeaders(Set.of(Reply.WARNING));
    cors.setAllowCredentials(false);
    cors.setHandler(routes);
    return cors;
  }

  /** Answers what Jetty itself refuses in plain text too. */
  private static boolean explain(Request request, Response response, Callback callback) {
    Reply.error(response.getStatus(), HttpStatus.getMessage(response.getStatus()))
        .send(response, callback);
    return true;
  }

  /** Starts to choose how a server runs. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns where the server listens, as in {@code http://127.0.0.1:8001}. */
  public URI url() {
    return URI.create("http://" + HostPort.normalizeHost(connector.getHost()) + ":" + port);
  }

  /** Waits until the server has been closed. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  /** Takes no further request, lets those that it has finish, and stops. */
  @Override
  public void close() throws IOException {
    try (parser;
        recommender;
        workers) {
      jetty.stop();
    } catch (Exception e) {
      throw new IOException("the server did not stop cleanly: " + e.getMessage(), e);
    }
  }
}

package org.spinney.server;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spinney.assembly.Offer;
import org.spinney.corpus.ParseService;
import org.spinney.format.FormatException;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Failures;
import org.spinney.review.Recommender;

/** Hands each request to its route, and turns any failure into a status and a plain cause. */
final class Routes extends Handler.Abstract {
  static final String HEALTH = "/health";

  private static final Logger LOG = LoggerFactory.getLogger(Routes.class);
  private static final Pattern INCEPTION = Pattern.compile("(?:/([^/]+))?/(predict|train)");

  private final Access access;
  private final Workers workers;
  private final ParseRoute own;
  private final UdpipeRoutes udpipe;
  private final InceptionRoute inception;

  Routes(
      Access access, Workers workers, Offer offer, ParseService parser, Recommender recommender) {
    this.access = access;
    this.workers = workers;
    ModelIds ids = new ModelIds(offer);
    own = new ParseRoute(offer, parser);
    udpipe = new UdpipeRoutes(offer, ids, parser);
    inception = new InceptionRoute(offer, ids, recommender);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    // A connection is silent while its request is parsed, and must not time out for that.
    request.addIdleTimeoutListener(timeout -> false);
    Call call = new Call(request);
    Reply reply;
    try {
      reply = route(access.admit(request), call, response);
    } catch (IOException | ExecutionException | InterruptedException | RuntimeException e) {
      reply = explain(e);
    }
    call.discardBody();
    reply.send(response, callback);
    return true;
  }

  private Reply route(String path, Call call, Response response)
      throws IOException, ExecutionException, InterruptedException {
    Matcher recommending = INCEPTION.matcher(path);
    List<String> methods =
        recommending.matches() || path.equals("/parse")
            ? List.of("POST")
            : path.equals("/process") || path.equals("/models")
                ? List.of("GET", "POST")
                : List.of("GET", "HEAD");
    Optional<IOSupplier<Reply>> quick = quick(path);
    if (quick.isEmpty() && !methods.contains("POST")) {
      throw new Refusal(
          HttpStatus.NOT_FOUND_404, "there is no such route; /openapi.json lists them");
    } else if (!methods.contains(call.request().getMethod())) {
      return Reply.error(
              HttpStatus.METHOD_NOT_ALLOWED_405, "this route takes " + String.join(" or ", methods))
          .with("Allow", String.join(", ", methods));
    } else if (quick.isPresent()) {
      return quick.get().get();
    } else if (recommending.matches()) {
      return recommending.group(2).equals("train")
          ? InceptionRoute.TRAINED
          : workers.answer(asked -> inception.read(asked, recommending.group(1)), call, response);
    }
    return workers.answer(path.equals("/parse") ? own::read : udpipe::read, call, response);
  }

  /** Returns the route of a path if it parses nothing, and so never waits. */
  private Optional<IOSupplier<Reply>> quick(String path) {
    return switch (path) {
      case HEALTH ->
          Optional.of(
              () -> Reply.json(new TreeMap<>(Map.of("status", "ok", "requests", workers.load()))));
      case "/models" -> Optional.of(udpipe::models);
      case "/pipelines" -> Optional.of(own::pipelines);
      default -> Assets.find(path);
    };
  }

  private static Reply explain(Exception failure) {
    Throwable cause = Failures.cause(failure);
    String message = Failures.describe(cause);
    if (cause instanceof Refusal refusal) {
      Reply reply = Reply.error(refusal.status(), message);
      return refusal.status() == HttpStatus.UNAUTHORIZED_401
          ? reply.with("WWW-Authenticate", "Bearer")
          : reply;
    } else if (cause instanceof FormatException
        || cause instanceof UsageException
        || failure instanceof IOException) {
      return Reply.error(HttpStatus.BAD_REQUEST_400, message);
    }
    LOG.warn("a request failed: {}", message);
    return Reply.error(
        HttpStatus.INTERNAL_SERVER_ERROR_500, "the server failed; its log has the cause");
  }
}

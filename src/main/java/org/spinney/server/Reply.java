package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** An answer, with any headers beside those that all have. */
record Reply(int status, String type, byte[] body, Map<String, String> headers) {
  static final String TEXT = "text/plain; charset=utf-8";
  static final String HTML = "text/html; charset=utf-8";
  static final String JSON = "application/json";
  static final ObjectMapper MAPPER = new ObjectMapper();

  /** The header that says why a result may be wrong. */
  static final String WARNING = "Spinney-Warning";

  private static final String POLICY = "Content-Security-Policy";

  static Reply ok(String type, byte[] body) {
    return new Reply(HttpStatus.OK_200, type, body, Map.of());
  }

  static Reply json(Object value) throws IOException {
    return ok(JSON, MAPPER.writeValueAsBytes(value));
  }

  static Reply error(int status, String cause) {
    return new Reply(status, TEXT, (cause + "\n").getBytes(UTF_8), Map.of());
  }

  Reply with(String header, String value) {
    Map<String, String> more = new TreeMap<>(headers);
    more.put(header, value);
    return new Reply(status, type, body, more);
  }

  /** Returns this with what a browser may load and run for it, which is otherwise nothing. */
  Reply allowing(String policy) {
    return with(POLICY, "default-src 'none'; frame-ancestors 'none'; " + policy);
  }

  void send(Response response, Callback callback) {
    response.setStatus(status);
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, type)
        .put(HttpHeader.CACHE_CONTROL, "no-store")
        .put("X-Content-Type-Options", "nosniff")
        .put("Referrer-Policy", "same-origin")
        .put(POLICY, "default-src 'none'; frame-ancestors 'none'");
    headers.forEach(response.getHeaders()::put);
    response.write(true, ByteBuffer.wrap(body), callback);
  }
}

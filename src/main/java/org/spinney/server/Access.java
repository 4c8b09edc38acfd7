package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Says who may call the server. A page of another site can make a browser send requests, and can
 * give its own name to the server's address. So both the origin of a request and the host that it
 * names are checked.
 *
 * @param hosts the names that the server answers to, beside localhost and plain addresses
 * @param origins the sites whose pages may call it
 * @param token what every request must show, if anything
 */
record Access(Set<String> hosts, Set<String> origins, @Nullable String token) {
  private static final Pattern ADDRESS =
      Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}|\\[[0-9a-f:.]+]");

  /** Clients that cannot set a header put the token before the route. */
  private static final Pattern TOKEN_IN_PATH = Pattern.compile("/token/([^/]+)(/.*)");

  private static final String BEARER = "Bearer ";

  /** Returns the path of a request's route, or refuses the request. */
  String admit(Request request) throws Refusal {
    String host = Request.getServerName(request).toLowerCase(Locale.ROOT);
    if (!host.equals("localhost") && !ADDRESS.matcher(host).matches() && !hosts.contains(host)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "the server does not answer to the name '" + host + "'; see --allow-host");
    }
    String whole = Request.getPathInContext(request);
    Matcher inPath = TOKEN_IN_PATH.matcher(whole);
    boolean prefixed = token != null && inPath.matches();
    String path = prefixed ? inPath.group(2) : whole;
    requireOwnSite(request, path);
    if (token != null && !path.equals(Routes.HEALTH)) {
      String header =
          Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.AUTHORIZATION), "");
      String shown =
          prefixed
              ? inPath.group(1)
              : header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                  ? header.substring(BEARER.length())
                  : "";
      if (!MessageDigest.isEqual(shown.getBytes(UTF_8), token.getBytes(UTF_8))) {
        throw new Refusal(
            HttpStatus.UNAUTHORIZED_401,
            "the server needs its token: send 'Authorization: Bearer TOKEN', or put /token/TOKEN before the route");
      }
    }
    return path;
  }

  /** A link from anywhere may lead to the page. */
  private void requireOwnSite(Request request, String path) throws Refusal {
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    String site = Objects.requireNonNullElse(request.getHeaders().get("Sec-Fetch-Site"), "none");
    boolean own =
        origin == null
            ? site.equals("none") || site.equals("same-origin") || path.equals("/")
            : origins.contains(origin)
                || origin
                    .replaceFirst("^https?://", "")
                    .equalsIgnoreCase(request.getHeaders().get(HttpHeader.HOST));
    if (!own) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "pages of other sites may not call the server; see --allow-origin");
    }
  }
}

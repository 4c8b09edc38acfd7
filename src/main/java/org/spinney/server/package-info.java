/**
 * The HTTP server: its routes and its limits. It needs Jetty, which is an optional dependency.
 *
 * <pre>{@code
 * try (ParseServer server = ParseServer.builder().port(0).start()) {
 *   System.out.println(server.url());
 * }
 * }</pre>
 */
@NullMarked
package org.spinney.server;

import org.jspecify.annotations.NullMarked;

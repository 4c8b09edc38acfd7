package org.spinney.server;

import java.io.IOException;
import org.eclipse.jetty.http.HttpStatus;

/** A request that is not carried out, with the status and the cause that its client is told. */
final class Refusal extends IOException {
  private final int status;

  Refusal(int status, String cause) {
    super(cause);
    this.status = status;
  }

  static Refusal bad(String cause) {
    return new Refusal(HttpStatus.BAD_REQUEST_400, cause);
  }

  int status() {
    return status;
  }
}

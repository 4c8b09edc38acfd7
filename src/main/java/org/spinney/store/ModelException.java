package org.spinney.store;

import java.io.IOException;

/** A model that is missing or cannot be used. The message names the file and says why. */
public class ModelException extends IOException {

  public ModelException(String source, String cause) {
    super(source + ": " + cause);
  }
}

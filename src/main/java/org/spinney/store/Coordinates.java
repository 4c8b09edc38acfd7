package org.spinney.store;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;

/** The Maven coordinates of what a project may have to add, with the versions of this build. */
public final class Coordinates {
  private Coordinates() {}

  /** Returns the coordinates of an artifact, as {@code group:artifact:version}. */
  public static String of(String artifact) throws IOException {
    Properties coordinates = new Properties();
    try (InputStream in = Coordinates.class.getResourceAsStream("coordinates.properties")) {
      coordinates.load(Objects.requireNonNull(in));
    }
    return coordinates.getProperty(artifact);
  }
}

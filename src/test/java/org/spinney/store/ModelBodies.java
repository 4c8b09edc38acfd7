package org.spinney.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** Takes the body out of a model, and loads any bytes as a body. */
public final class ModelBodies {
  private ModelBodies() {}

  public static byte[] of(Storable model) {
    ModelOutput out = new ModelOutput();
    model.write(out);
    return out.toByteArray();
  }

  /**
   * Writes a body, padded to whole ints, in a file with a right header and checksum, and loads it.
   */
  public static void load(byte[] body, ModelKind<?> kind, Path file) throws IOException {
    ByteBuffer ints = ByteBuffer.wrap(Arrays.copyOf(body, (body.length + 3) / 4 * 4));
    Storable raw =
        out -> {
          while (ints.hasRemaining()) {
            out.writeInt(ints.getInt());
          }
        };
    ModelFile.write(
        file,
        new ModelKind<>(kind.name(), kind.version(), Storable.class, in -> raw),
        new Provenance(Map.of()),
        raw);
    ModelFile.read(file.toUri()).model(kind);
  }
}

package org.spinney.store;

import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads each model once, however many engines and threads ask for it. A thread waits only for the
 * model that it has asked for. A model that nobody uses is dropped when the heap needs its room.
 */
final class ModelCache {
  private static final Map<Key, Entry> ENTRIES = new ConcurrentHashMap<>();

  private ModelCache() {}

  private record Key(URI location, String kind) {}

  /** The place of one model, which is also the lock under which it is read. */
  private static final class Entry {
    private @Nullable String stamp;
    private SoftReference<@Nullable Storable> kept = new SoftReference<>(null);
    private volatile @Nullable String checksum;

    synchronized <M extends Storable> M load(URI location, ModelKind<M> kind) throws IOException {
      String present = stamp(location);
      Storable model = kept.get();
      if (model == null || !present.equals(stamp)) {
        ModelFile file = ModelFile.read(location);
        model = file.model(kind);
        kept = new SoftReference<>(model);
        checksum = file.checksum();
        stamp = present;
      }
      return kind.type().cast(model);
    }
  }

  /** Returns the model at a location. A file that has been replaced is read anew. */
  static <M extends Storable> M load(URI location, ModelKind<M> kind) throws IOException {
    return ENTRIES
        .computeIfAbsent(new Key(location.normalize(), kind.name()), unused -> new Entry())
        .load(location, kind);
  }

  /** Returns the checksum of the file at a location, if its model has been loaded. */
  static Optional<String> checksum(URI location) {
    return ENTRIES.entrySet().stream()
        .filter(entry -> entry.getKey().location().equals(location.normalize()))
        .flatMap(entry -> Stream.ofNullable(entry.getValue().checksum))
        .findFirst();
  }

  private static String stamp(URI location) {
    if (!"file".equals(location.getScheme())) {
      return "";
    }
    File file = new File(location);
    return file.lastModified() + " " + file.length();
  }
}

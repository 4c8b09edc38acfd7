package org.spinney.store;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;

/** Loads each model once, however many engines and threads ask for it. */
final class ModelCache {
  private static final Map<Key, Entry> ENTRIES = new HashMap<>();

  private ModelCache() {}

  private record Key(URI location, String kind) {}

  private record Entry(String stamp, Storable model) {}

  /** Returns the model at a location. A file that has been replaced is read anew. */
  static synchronized <M extends Storable> M load(URI location, ModelKind<M> kind)
      throws IOException {
    Key key = new Key(location.normalize(), kind.name());
    String stamp = stamp(location);
    Entry entry = ENTRIES.get(key);
    if (entry == null || !entry.stamp().equals(stamp)) {
      entry = new Entry(stamp, ModelFile.read(location).model(kind));
      ENTRIES.put(key, entry);
    }
    return kind.type().cast(entry.model());
  }

  private static String stamp(URI location) {
    if (!"file".equals(location.getScheme())) {
      return "";
    }
    File file = new File(location);
    return file.lastModified() + " " + file.length();
  }
}

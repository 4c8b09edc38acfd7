package org.spinney.mst.features;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/** A word's morphological features as hashes. */
final class Morphology {
  private static final Morphology NONE = new Morphology(null);

  /** A language has few bundles. The entries are immutable, so threads may race for a slot. */
  private static final @Nullable Morphology[] RECENT = new Morphology[1 << 11];

  private final @Nullable String text;
  private final int hash;
  private final int[] attributes;
  private final int[] values;

  private Morphology(@Nullable String text) {
    this.text = text;
    hash = Hash.of(text);
    String[] pairs = text == null ? new String[0] : text.split("\\|", -1);
    attributes = Stream.of(pairs).mapToInt(pair -> Hash.of(pair.split("=", -1)[0])).toArray();
    values = Stream.of(pairs).mapToInt(Hash::of).toArray();
  }

  static Morphology of(@Nullable String features) {
    if (features == null) {
      return NONE;
    }
    int slot = features.hashCode() & (RECENT.length - 1);
    Morphology known = RECENT[slot];
    if (known == null || !features.equals(known.text)) {
      known = new Morphology(features);
      RECENT[slot] = known;
    }
    return known;
  }

  int hash() {
    return hash;
  }

  /**
   * Returns one hash for each {@code attribute=value} pair, in an array that must not be changed.
   */
  int[] values() {
    return values;
  }

  /** Adds a feature for each attribute that two words have, which says whether they agree in it. */
  void addAgreement(int context, Morphology other, Features features) {
    for (int i = 0; i < attributes.length; i++) {
      for (int j = 0; j < other.attributes.length; j++) {
        if (attributes[i] == other.attributes[j]) {
          features.add(Hash.of(context, attributes[i], values[i] == other.values[j] ? 1 : 0));
        }
      }
    }
  }
}

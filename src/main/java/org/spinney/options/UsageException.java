package org.spinney.options;

import java.util.Collection;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The user asks for something that makes no sense. */
public final class UsageException extends IllegalArgumentException {

  private static final int MAX_THREADS = 256;

  public UsageException(String message) {
    super(message);
  }

  /** Returns the complaint about a name that is not among the known ones, with the nearest. */
  public static UsageException unknown(String what, String name, Collection<String> known) {
    String nearest =
        known.stream()
            .filter(other -> distance(name, other) <= Math.max(2, name.length() / 3))
            .min(Comparator.comparingInt(other -> distance(name, other)))
            .map(other -> "did you mean '" + other + "'? ")
            .orElse("");
    return new UsageException(
        what
            + " '"
            + name
            + "'; "
            + nearest
            + (known.isEmpty() ? "there are none" : "known: " + String.join(", ", known)));
  }

  /** Returns the Levenshtein distance, ignoring case. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[b.length()];
  }

  /** Returns a number of threads, if it is a reasonable one. */
  public static int requireThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new UsageException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }

  /** Makes something from the user's options, whose faults are then faults of usage. */
  public static <T> T check(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}

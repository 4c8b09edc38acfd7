package org.spinney.neural;

import static java.nio.charset.StandardCharsets.UTF_8;

import ai.djl.huggingface.tokenizers.jni.TokenizersLibrary;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Splits words into subwords, as Python's module {@code subwords} does in training. */
final class Subwords {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final TokenizersLibrary LIBRARY = TokenizersLibrary.LIB;
  private static final int MAX_CHARACTERS = 64;
  private static final int MAX_SUBWORDS = 8;
  private static final int REPLACEMENT = 0xFFFD;

  /** When so many words are remembered, which takes about 7 MB, they are all forgotten. */
  private static final int MAX_KNOWN = 50_000;

  private final Map<String, int[]> known = new ConcurrentHashMap<>();
  private final long tokenizer;
  private final Cleaner.Cleanable cleanable;
  private final int unknown;
  private volatile boolean closed;

  /**
   * It calls the native library itself, since DJL's wrapper would load that again, log, and report
   * its use from cloud machines.
   */
  Subwords(Vocabulary vocabulary) {
    long handle = LIBRARY.createTokenizerFromString(new String(vocabulary.tokenizer(), UTF_8));
    LIBRARY.disablePadding(handle);
    LIBRARY.disableTruncation(handle);
    tokenizer = handle;
    cleanable = CLEANER.register(this, () -> LIBRARY.deleteTokenizer(handle));
    unknown = vocabulary.unknown();
  }

  void close() {
    closed = true;
    cleanable.clean();
  }

  /** Returns the subwords of a word, of which there is at least one. They must not be changed. */
  int[] of(String form) {
    if (known.size() >= MAX_KNOWN) {
      known.clear();
    }
    return form.length() > MAX_CHARACTERS ? split(form) : known.computeIfAbsent(form, this::split);
  }

  private int[] split(String form) {
    // The space marks the start of a word for the tokenizers that look for one.
    StringBuilder text = new StringBuilder(" ");
    form.codePoints()
        .limit(MAX_CHARACTERS)
        .map(c -> Character.getType(c) == Character.SURROGATE ? REPLACEMENT : c)
        .forEach(text::appendCodePoint);
    long[] ids = encode(text.toString());
    return ids.length == 0
        ? new int[] {unknown}
        : Arrays.stream(ids).limit(MAX_SUBWORDS).mapToInt(Math::toIntExact).toArray();
  }

  private long[] encode(String text) {
    if (closed) {
      throw new IllegalStateException("the tokenizer has been closed");
    }
    long encoding = LIBRARY.encode(tokenizer, text, false);
    try {
      return LIBRARY.getTokenIds(encoding);
    } finally {
      LIBRARY.deleteEncoding(encoding);
      Reference.reachabilityFence(this);
    }
  }
}

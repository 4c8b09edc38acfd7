package org.spinney.neural;

import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;

/** Splits words into subwords, as Python's module {@code subwords} does in training. */
final class Subwords {
  private static final int MAX_CHARACTERS = 64;
  private static final int MAX_SUBWORDS = 8;
  private static final int REPLACEMENT = 0xFFFD;

  private final HuggingFaceTokenizer tokenizer;
  private final int unknown;

  Subwords(Vocabulary vocabulary) throws IOException {
    // Else DJL reports its use from cloud machines, and downloads native code if it sees a GPU.
    System.setProperty("OPT_OUT_TRACKING", "true");
    System.setProperty("RUST_FLAVOR", "cpu");
    tokenizer =
        HuggingFaceTokenizer.newInstance(
            new ByteArrayInputStream(vocabulary.tokenizer()),
            Map.of("addSpecialTokens", "false", "truncation", "false", "padding", "false"));
    unknown = vocabulary.unknown();
  }

  void close() {
    tokenizer.close();
  }

  /** Returns the subwords of a word, of which there is at least one. */
  int[] of(String form) {
    // The space marks the start of a word for the tokenizers that look for one.
    StringBuilder text = new StringBuilder(" ");
    form.codePoints()
        .limit(MAX_CHARACTERS)
        .map(c -> Character.getType(c) == Character.SURROGATE ? REPLACEMENT : c)
        .forEach(text::appendCodePoint);
    long[] ids = tokenizer.encode(text.toString()).getIds();
    return ids.length == 0
        ? new int[] {unknown}
        : Arrays.stream(ids).limit(MAX_SUBWORDS).mapToInt(Math::toIntExact).toArray();
  }
}

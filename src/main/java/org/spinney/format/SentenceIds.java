package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.MurmurHash3;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.spinney.syntax.Spacing;

/**
 * Makes the IDs of the sentences in one output. Those of a named document are its ID, a hyphen and
 * a number. The others are numbers alone.
 */
public final class SentenceIds {
  /**
   * The validator refuses spaces and slashes, and the rest are the marks that keep two documents
   * apart.
   */
  private static final Pattern RESERVED = Pattern.compile("[ /%@~]");

  private final @Nullable String input;
  private final LongSet seen = new LongOpenHashSet();
  private String prefix = "";
  private long documents;
  private long inOutput;
  private long inDocument;
  private boolean warned;

  /**
   * Takes the path of the input if the output is one of a folder of results, whose documents it
   * then tells from those of other files.
   */
  public SentenceIds(@Nullable String input) {
    this.input = input;
  }

  /** Starts a document, which has no ID if that is null. */
  public void start(@Nullable String id) {
    inDocument = 0;

    prefix = id == null ? "" : unique(id) + "-";
  }

  private String unique(String id) {
    documents++;
    boolean isOfFile = input == null || id.equals(input) || id.startsWith(input + "#");
    String name = escape(id) + (isOfFile ? "" : "@" + escape(Objects.requireNonNull(input)));
    if (seen.add(MurmurHash3.hash128x64(name.getBytes(UTF_8))[0])) {
      return name;
    }
    if (!warned) {
      LoggerFactory.getLogger(SentenceIds.class)
          .warn(
              "several documents have the ID '{}'; the sentence IDs of a repeated one also have its number in the output",
              Spacing.collapse(id));
      warned = true;
    }
    return name + "~" + documents;
  }

  private static String escape(String id) {
    return RESERVED
        .matcher(DocumentHeader.oneLine(id))
        .replaceAll(mark -> "%%%X".formatted((int) mark.group().charAt(0)));
  }

  /** Returns the ID of the next sentence. */
  public String next() {
    inOutput++;
    inDocument++;
    return prefix + (prefix.isEmpty() ? inOutput : inDocument);
  }
}

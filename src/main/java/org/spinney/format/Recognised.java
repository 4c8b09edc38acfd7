package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.spinney.options.Choices;

/**
 * An input whose format has been worked out from its name and its start.
 *
 * @param stream all of its bytes, no longer compressed
 * @param byContent whether the content decided, and not the name
 * @param resemblance what a text looks like if that is not prose, such as "XML"
 */
public record Recognised(
    InputStream stream, Format format, boolean byContent, @Nullable String resemblance) {

  /** As much as {@link TextInput} reads at once, so a pipe is not waited for any longer. */
  private static final int HEAD_BYTES = 1 << 15;

  /**
   * Looks at a stream. A treebank's ending decides, except for {@code .conll}, which the files of
   * several shared tasks have. An ending such as {@code .tsv} decides unless the file holds a
   * treebank.
   *
   * @param encoding null to detect it
   */
  public static Recognised of(InputStream stream, String name, @Nullable Charset encoding)
      throws IOException {
    Format named = Format.ofFile(name);
    if (named != null && named != Format.CONLLX) {
      return new Recognised(stream, named, false, null);
    }
    InputStream plain = Compression.decompress(stream, name);
    String head = head(plain, encoding);
    Format found = new Content(head).format();
    if (named != null && found != Format.CONLL09) {
      return new Recognised(plain, named, false, null);
    }
    Format records = Format.ofRecordFile(name);
    if (records != null && (found == Format.TEXT || found.hasRecords())) {
      return new Recognised(plain, records, false, null);
    }
    return new Recognised(
        plain, found, true, found == Format.TEXT ? Annotated.resemblance(head) : null);
  }

  /**
   * Returns the first lines, and leaves the stream where it was. A pipe is waited for only until
   * they show its format.
   */
  private static String head(InputStream plain, @Nullable Charset encoding) throws IOException {
    plain.mark(HEAD_BYTES);
    ByteBuffer start = ByteBuffer.allocate(HEAD_BYTES);
    String head;
    boolean paused;
    do {
      paused = Pipe.fill(plain, start) && start.hasRemaining();
      ByteBuffer bytes = start.duplicate().flip();
      head =
          Objects.requireNonNullElse(Encodings.of(bytes, encoding), UTF_8).decode(bytes).toString();
    } while (paused && !new Content(head).isEnough());
    plain.reset();
    int lastBreak = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    return !start.hasRemaining() && lastBreak > head.length() / 2
        ? head.substring(0, lastBreak)
        : head;
  }

  /** Warns if this is to be parsed as text, but looks like something else. */
  public void warnUnlessProse(String name) {
    if (resemblance != null) {
      LoggerFactory.getLogger(Recognised.class)
          .warn(
              "{}: looks like {}, but is parsed as text; name its format with --from, which takes csv, tsv, jsonl, html, tei and vertical too",
              name,
              resemblance);
    }
  }

  /** Returns a fault in this input, with how to overrule a format that was only guessed. */
  public FormatException explain(FormatException fault) {
    return byContent && format != Format.TEXT
        ? new FormatException(
            fault,
            "its content was taken for "
                + Choices.name(format)
                + ", and --from text reads it as text")
        : fault;
  }
}

package org.spinney.spark;

import java.io.Serializable;
import java.net.URI;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Compression;
import org.spinney.format.Format;
import org.spinney.uima.io.Origin;

/**
 * An input file, and where its CoNLL-U goes. Hadoop's paths are kept as URIs, which can be sent to
 * an executor.
 *
 * @param path its path below the folder that it was found in
 * @param plainName its name without the ending of a compression codec
 */
record CorpusFile(URI input, String path, String plainName, URI result, long bytes, long modified)
    implements Serializable {
  private static final int COMPRESSION_RATIO = 4;

  /** Returns what messages call the input. */
  String source() {
    return new Path(input).toString();
  }

  /** Returns the input as the readers know it. */
  Origin origin() {
    return Origin.named(source()).withId(path);
  }

  /** Returns about how many bytes of text it has. */
  long size() {
    return plainName.equals(new Path(input).getName()) ? bytes : COMPRESSION_RATIO * bytes;
  }

  /** Returns the format that the user or the ending names, or null if the content must decide. */
  @Nullable Format format(@Nullable Format given) {
    Format named = Format.ofFile(plainName);
    if (given == null
        && named == null
        && !plainName.equals(Compression.plainName(new Path(input).getName()))) {
      // The readers do not know the endings of Hadoop's own codecs, and so would not see the one
      // before.
      return Format.ofRecordFile(plainName);
    }
    return given != null ? given : named == Format.CONLLX ? null : named;
  }

  /** Tells whether its name says that it has records. A file of XML is either TEI or unusable. */
  boolean hasRecords() {
    return Format.ofRecordFile(plainName) != null
        || plainName.toLowerCase(Locale.ROOT).endsWith(".xml");
  }
}

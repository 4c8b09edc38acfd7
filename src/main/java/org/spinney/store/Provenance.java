package org.spinney.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** Where a model came from: named facts such as its language, options, seed and licence. */
public record Provenance(Map<String, String> facts) {
  /** The value of a fact that nobody gave. */
  public static final String UNSPECIFIED = "unspecified";

  /** Keeps the facts in their order. */
  public Provenance {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
  }

  /** Returns these facts and one more. */
  public Provenance with(String name, Object value) {
    Map<String, String> more = new LinkedHashMap<>(facts);
    more.put(name, value.toString());
    return new Provenance(more);
  }

  /** Returns the SHA-256 of some texts in UTF-8, which is that of the file they make. */
  public static String digest(Stream<String> texts) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    texts.forEach(text -> digest.update(text.getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }
}

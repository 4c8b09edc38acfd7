package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.UrlEncoded;
import org.eclipse.jetty.util.Utf8StringBuilder;
import org.slf4j.LoggerFactory;
import org.spinney.format.Compression;
import org.spinney.format.TextInput;

/** A request, as the routes read it. */
record Call(Request request) {
  static final int MEGABYTE = 1 << 20;

  private static final int MAX_FIELDS = 100;

  /**
   * So much of a body that is not wanted is still read, so that a client that is busy sending gets
   * to see the answer.
   */
  private static final long MAX_DISCARDED = 256L * MEGABYTE;

  /** Returns the body, or refuses one of more than so many megabytes. */
  byte[] body(int megabytes) throws IOException {
    int limit = megabytes * MEGABYTE;
    byte[] body =
        request.getLength() > limit
            ? null
            : Content.Source.asInputStream(request).readNBytes(limit + 1);
    if (body == null || body.length > limit) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "a request may have " + megabytes + " MB at most; send the text in parts");
    }
    return body;
  }

  /** Reads what is left of the body. A client that waits to be asked for it is not asked. */
  void discardBody() {
    if (request.getHeaders().contains(HttpHeader.EXPECT)
        && Request.getContentBytesRead(request) == 0) {
      return;
    }
    try {
      IOUtils.skip(
          Content.Source.asInputStream(request),
          request.getLength() > MAX_DISCARDED ? 0 : MAX_DISCARDED);
    } catch (IOException e) {
      LoggerFactory.getLogger(Call.class).debug("the client has stopped sending", e);
    }
  }

  /** Returns the parameters in the URL. */
  Map<String, String> query() throws Refusal {
    return decode(Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""));
  }

  /** Returns those, and the fields of a form in the body. */
  Map<String, String> fields(int megabytes) throws IOException {
    Map<String, String> fields = query();
    String type = Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
    byte[] body = body(megabytes);
    if (type.toLowerCase(Locale.ROOT).startsWith(MimeTypes.Type.MULTIPART_FORM_DATA.asString())) {
      fields.putAll(parts(body, type));
    } else if (type.toLowerCase(Locale.ROOT).startsWith(MimeTypes.Type.FORM_ENCODED.asString())) {
      fields.putAll(decode(utf8(ByteBuffer.wrap(body))));
    } else if (body.length > 0) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "the body must be a form: application/x-www-form-urlencoded or multipart/form-data");
    }
    return fields;
  }

  private static Map<String, String> decode(String encoded) throws Refusal {
    Map<String, String> fields = new HashMap<>();
    try {
      UrlEncoded.decodeUtf8To(encoded, 0, encoded.length(), fields::put, false, false, false);
    } catch (Utf8StringBuilder.Utf8IllegalArgumentException e) {
      throw notUtf8();
    } catch (IllegalArgumentException e) {
      throw Refusal.bad("the parameters are not URL-encoded rightly");
    }
    return fields;
  }

  private Map<String, String> parts(byte[] body, String type) throws IOException {
    MultiPartConfig inMemory =
        new MultiPartConfig.Builder()
            .maxParts(MAX_FIELDS)
            .maxMemoryPartSize(-1)
            .maxPartSize(-1)
            .maxSize(-1)
            .build();
    Map<String, String> fields = new HashMap<>();
    try (MultiPartFormData.Parts parts =
        MultiPartFormData.getParts(
            Content.Source.from(ByteBuffer.wrap(body)), request, type, inMemory)) {
      for (MultiPart.Part part : parts) {
        fields.put(
            String.valueOf(part.getName()),
            utf8(Content.Source.asByteBuffer(part.createContentSource())));
      }
    } catch (RuntimeException e) {
      throw Refusal.bad("the body is not valid multipart/form-data");
    }
    return fields;
  }

  private static String utf8(ByteBuffer bytes) throws Refusal {
    try {
      return UTF_8.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      throw notUtf8();
    }
  }

  private static Refusal notUtf8() {
    return new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "the parameters are not valid UTF-8");
  }

  /**
   * Returns the body as text, which is decoded as a file would be. The content type may name its
   * encoding.
   */
  String text(int megabytes) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(new ByteArrayInputStream(body(megabytes)));
    if (Compression.of(bytes).isPresent()) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "the body is compressed; send it as plain text");
    }
    try {
      return IOUtils.toString(new TextInput(bytes, "request", Request.getCharset(request)));
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "the content type names an unknown encoding");
    }
  }

  /**
   * Tells whether the client has closed its connection. HTTP/1.1 shows that only to a read, so the
   * body must have been read. If a further request is there instead, the connection is closed after
   * this one.
   */
  boolean isAbandoned(Response response) {
    try {
      int read =
          request
              .getConnectionMetaData()
              .getConnection()
              .getEndPoint()
              .fill(BufferUtil.allocate(1));
      if (read > 0) {
        response.getHeaders().put(HttpHeader.CONNECTION, "close");
      }
      return read < 0;
    } catch (IOException e) {
      return true;
    }
  }
}

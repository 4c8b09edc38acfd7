package org.spinney.uima.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorOutputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.FormatException;
import org.spinney.uima.convert.DocumentLanguage;
import org.spinney.uima.convert.Tagsets;

/** Writes one document as XMI, and its types beside it. */
final class XmiSink implements Sink {
  private final TypeSystemFiles typeSystems;
  private boolean written;

  XmiSink(TypeSystemFiles typeSystems) {
    this.typeSystems = typeSystems;
  }

  /** The source's XMI may have had types that the CAS lacks. */
  @Override
  public Writing format(JCas jcas, @Nullable Document source) throws IOException {
    if (DocumentLanguage.of(jcas).isEmpty()) {
      Tagsets.modelLanguage(jcas).ifPresent(jcas::setDocumentLanguage);
    }
    byte[] xmi = deflated(jcas, source);
    TypeSystem types = jcas.getTypeSystem();
    return output -> write(xmi, types, source == null ? null : source.storedAt(), output);
  }

  /** Plain XMI would take more of the heap than its CAS does. */
  private static byte[] deflated(JCas jcas, @Nullable Document source) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DeflateParameters quickly = new DeflateParameters();
    quickly.setCompressionLevel(Deflater.BEST_SPEED);
    try (OutputStream xmi = new DeflateCompressorOutputStream(bytes, quickly)) {
      if (source == null) {
        Xmi.write(jcas, xmi, null);
      } else {
        source.writeXmi(jcas, xmi);
      }
    }
    return bytes.toByteArray();
  }

  private void write(byte[] xmi, TypeSystem types, @Nullable Origin stored, Output output)
      throws IOException {
    if (written) {
      throw new FormatException(
          output.name(),
          "an XMI file holds one document; DKPro's XmiWriter writes a file for each");
    }
    written = true;
    try (InputStream plain = new InflaterInputStream(new ByteArrayInputStream(xmi))) {
      plain.transferTo(output.stream());
    }
    Path folder = output.folder();
    if (folder != null) {
      typeSystems.declare(folder, types, stored);
    }
  }
}

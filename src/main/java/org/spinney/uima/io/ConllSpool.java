package org.spinney.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.IOSupplier;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.ConllColumns;
import org.spinney.format.DocumentHeader;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.uima.convert.DocumentPart;

/**
 * CoNLL-U for a part of a file, whose sentences cannot be numbered until the parts before it are
 * done. A comment before each sentence says what it still needs, and a block of comments before
 * each part of a named document says which that is.
 */
public final class ConllSpool implements Sink {
  /** How a spool's sentences are written, and so how the whole file must be. */
  public static final WriteOptions OPTIONS = new WriteOptions(Format.CONLLU, 0, false);

  private static final String NEEDS = "# needs ";
  private static final String PART = "# part ";

  private ConllSpool() {}

  /** Returns a writer of a spool. */
  public static DocumentWriter writer(OutputStream spool) {
    return new DocumentWriter(() -> new Output(null, spool), new ConllSpool());
  }

  @Override
  public Writing format(JCas jcas, @Nullable Document source) throws FormatException {
    StringBuilder text = new StringBuilder();
    DocumentPart.of(jcas)
        .ifPresent(
            part -> text.append(PART + part.number() + "\n" + part.header().comments() + "\n"));
    for (SentenceFormatter.Entry entry : OPTIONS.formatter(null).format(jcas)) {
      ConllColumns columns = Objects.requireNonNull(entry.columns());
      text.append(columns.isDeclared() ? columns.header() : "");
      text.append(NEEDS).append(entry.heading()).append('\n').append(entry.blocks().get(0));
    }
    return output -> output.stream().write(text.toString().getBytes(UTF_8));
  }

  /**
   * Writes the sentences of some spools as one file, as if they had just been formatted.
   *
   * @param input the path of the file in its corpus
   */
  public static void join(List<IOSupplier<InputStream>> spools, String input, OutputStream out)
      throws IOException {
    SentenceSink sink = new SentenceSink(OPTIONS.ofInput(input));
    DocumentWriter writer = new DocumentWriter(() -> new Output(null, out), sink);
    for (IOSupplier<InputStream> spool : spools) {
      try (BufferedReader lines = new BufferedReader(new InputStreamReader(spool.get(), UTF_8))) {
        writer.write(output -> replay(lines, writer, sink, output));
      }
    }
    writer.commit();
  }

  private static void replay(
      BufferedReader lines, DocumentWriter writer, SentenceSink sink, Output output)
      throws IOException {
    ConllColumns columns = ConllColumns.STANDARD;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(NEEDS)) {
        SentenceFormatter.Heading heading =
            SentenceFormatter.Heading.valueOf(line.substring(NEEDS.length()));
        sink.write(
            List.of(new SentenceFormatter.Entry(List.of(block(lines)), heading, columns)), output);
      } else if (line.startsWith(PART)) {
        DocumentHeader header =
            DocumentHeader.ofComments(block(lines).lines().toList(), "").orElseThrow();
        writer.enter(new DocumentPart(header, Integer.parseInt(line.substring(PART.length()))));
      } else {
        columns = Objects.requireNonNullElse(ConllColumns.declaredBy(line), columns);
      }
    }
  }

  private static String block(BufferedReader lines) throws IOException {
    StringBuilder block = new StringBuilder();
    for (String line = lines.readLine(); line != null && !line.isEmpty(); line = lines.readLine()) {
      block.append(line).append('\n');
    }
    return block.append('\n').toString();
  }
}

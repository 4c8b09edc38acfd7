package org.spinney.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.io.IOUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.format.Excerpt;
import org.spinney.format.Excerpts;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.format.Recognised;
import org.spinney.format.TextInput;
import org.spinney.pipeline.Failures;
import org.spinney.uima.io.Documents;
import org.spinney.uima.io.LanguageChoice;

/**
 * Reads a large file once, and cuts it where the command line would start a new document. The
 * pieces depend on the file alone, so a job on another cluster can go on from them.
 */
final class Cutter implements Iterator<Piece> {
  /** The fewest characters of a piece. */
  static final int MIN_PIECE = 1 << 15;

  private static final int MAX_PIECE = 1 << 23;
  private static final int PIECES = 512;

  private final CorpusFile file;
  private final Format format;
  private final Excerpts excerpts;
  private final LanguageChoice choice;
  private Optional<String> language = Optional.empty();
  private int count;
  private boolean ended;

  private Cutter(CorpusFile file, Format format, Excerpts excerpts, LanguageChoice choice) {
    this.choice = choice;
    this.file = file;
    this.format = format;
    this.excerpts = excerpts;
  }

  /** Returns the pieces of a file, which is open until the task ends. */
  static Iterator<Piece> cut(CorpusFile file, Reading reading, Storage storage) throws IOException {
    try {
      InputStream stream = storage.open(file);
      TaskCompletionListener closing = task -> IOUtils.closeStream(stream);
      TaskContext.get().addTaskCompletionListener(closing);
      Format named = file.format(reading.from());
      Recognised input =
          named == null
              ? Recognised.of(stream, file.source(), null)
              : new Recognised(stream, named, false, null);
      if (input.format().hasRecords()) {
        return new RecordCutter(
            file,
            Documents.open(input.stream(), file.origin(), input.format(), reading.options(file)));
      } else if (!Excerpts.cuts(input.format())) {
        return List.<Piece>of(new Piece.Whole(file)).iterator();
      }
      input.warnUnlessProse(file.source());
      return new Cutter(
          file,
          input.format(),
          Excerpts.of(new TextInput(input.stream(), file.source(), null), input.format()),
          reading.languageChoice());
    } catch (FormatException e) {
      return List.<Piece>of(new Piece.Unreadable(file, 0, Failures.describe(e))).iterator();
    }
  }

  @Override
  public boolean hasNext() {
    return !ended;
  }

  @Override
  public Piece next() {
    int index = count++;
    try {
      List<Excerpt> piece = read();
      for (int i = 0; i < piece.size() && language.isEmpty(); i++) {
        language = choice.of(text(piece.get(i)));
      }
      return new Piece.Part(file, index, format, language.orElse(null), piece);
    } catch (FormatException e) {
      ended = true;
      return new Piece.Unreadable(file, index, Failures.describe(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the text that an excerpt's document will have, which decides the file's language as it
   * does on the command line.
   */
  private String text(Excerpt excerpt) throws IOException {
    if (format.isText() || choice.equals(LanguageChoice.NONE)) {
      return excerpt.text();
    }
    List<ConllSentence> sentences = new ArrayList<>();
    try (ConllParser parser =
        new ConllParser(TextInput.of(excerpt, file.source()), format.dialect())) {
      for (ConllSentence next = parser.next(); next != null; next = parser.next()) {
        sentences.add(next);
      }
    }
    return ConllText.of(sentences).text();
  }

  /** Returns about how many characters each piece of a file has. */
  static long pieceLength(CorpusFile file) {
    return Math.max(MIN_PIECE, Math.min(MAX_PIECE, file.size() / PIECES));
  }

  private List<Excerpt> read() throws IOException {
    List<Excerpt> piece = new ArrayList<>();
    long room = pieceLength(file);
    while (room > 0 && !ended) {
      Excerpt next = excerpts.next();
      if (next == null) {
        ended = true;
      } else {
        piece.add(next);
        room -= next.text().length();
      }
    }
    return piece;
  }
}

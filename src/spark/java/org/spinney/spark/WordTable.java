package org.spinney.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.DocumentHeader;
import org.spinney.format.TextInput;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Turns the CoNLL-U results into Parquet, with a row for each word. It streams, however large a
 * file is.
 */
final class WordTable {
  private static final StructType SCHEMA =
      StructType.fromDDL(
          "file STRING, sentence LONG, id INT, form STRING, lemma STRING, upos STRING, xpos STRING, feats STRING, head INT, deprel STRING, deps STRING, misc STRING");

  /** The columns that a corpus of named documents gets as well. */
  private static final StructType NAMED =
      StructType.fromDDL(SCHEMA.toDDL() + ", document STRING, metadata MAP<STRING, STRING>");

  private static final int FORM = 1;
  private static final int HEAD = 6;
  private static final int MISC = 9;

  private WordTable() {}

  /**
   * How far the reading of a file has come: the number of its sentences so far, and the document
   * that they have reached.
   */
  private record Position(long sentence, @Nullable DocumentHeader document)
      implements Serializable {
    static final Position START = new Position(0, null);

    Position after(ConllSentence block, CorpusFile file) {
      return plus(
          new Position(
              block.words().isEmpty() ? 0 : 1,
              DocumentHeader.ofComments(block.comments(), file.path()).orElse(null)));
    }

    Position plus(Position further) {
      return new Position(
          sentence + further.sentence, further.document == null ? document : further.document);
    }
  }

  /** The CoNLL-U of a file or of a piece, and where it starts. */
  private record Stretch(Outcome piece, Position start) implements Serializable {}

  static void write(
      SparkSession spark,
      List<ParsedFile> files,
      boolean named,
      int tasks,
      Storage storage,
      Workspace workspace)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    List<Stretch> stretches = stretches(context, files, tasks, storage);
    JavaRDD<Row> rows =
        context
            .parallelize(stretches, Math.max(1, Math.min(tasks, stretches.size())))
            .flatMap(stretch -> rows(stretch, named, storage));
    workspace.clearTable(storage);
    spark
        .createDataFrame(rows, named ? NAMED : SCHEMA)
        .write()
        .mode(SaveMode.Append)
        .parquet(workspace.target().toString());
  }

  private static List<Stretch> stretches(
      JavaSparkContext context, List<ParsedFile> files, int tasks, Storage storage) {
    List<Outcome> spools =
        files.stream().flatMap(file -> file.pieces().stream()).filter(Outcome::isSpooled).toList();
    Iterator<Position> ends =
        context.parallelize(spools, tasks).map(spool -> end(spool, storage)).collect().iterator();
    List<Stretch> stretches = new ArrayList<>();
    for (ParsedFile file : files) {
      Position before = Position.START;
      for (Outcome piece : file.pieces()) {
        stretches.add(new Stretch(piece, before));
        before = piece.isSpooled() ? before.plus(ends.next()) : before;
      }
    }
    return stretches;
  }

  private static Position end(Outcome piece, Storage storage) throws IOException {
    return blocks(piece, storage)
        .reduce(
            Position.START, (before, block) -> before.after(block, piece.file()), Position::plus);
  }

  private static Iterator<Row> rows(Stretch stretch, boolean named, Storage storage)
      throws IOException {
    CorpusFile file = stretch.piece().file();
    String source = file.source();
    AtomicReference<Position> reached = new AtomicReference<>(stretch.start());
    return blocks(stretch.piece(), storage)
        .flatMap(
            block -> {
              Position at = reached.updateAndGet(before -> before.after(block, file));
              List<@Nullable Object> document = named ? provenance(at.document()) : List.of();
              return block.words().stream().map(word -> row(source, at.sentence(), word, document));
            })
        .iterator();
  }

  private static List<@Nullable Object> provenance(@Nullable DocumentHeader document) {
    return document == null
        ? Arrays.asList(null, null)
        : List.of(document.id(), CollectionConverters.asScala(document.fields()));
  }

  private static Stream<ConllSentence> blocks(Outcome piece, Storage storage) throws IOException {
    ConllParser parser =
        new ConllParser(
            new TextInput(storage.open(piece.written()), piece.written().toString(), UTF_8),
            ConllDialect.U);
    return Stream.generate(() -> next(parser))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  /** Returns the next sentence, or closes the file at its end. */
  private static Optional<ConllSentence> next(ConllParser parser) {
    try {
      ConllSentence sentence = parser.next();
      if (sentence == null) {
        parser.close();
      }
      return Optional.ofNullable(sentence);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Row row(
      String file, long sentence, ConllRow word, List<@Nullable Object> document) {
    String[] cells = word.line().split("\t", -1);
    List<@Nullable Object> values = new ArrayList<>(List.of(file, sentence));
    for (int column = 0; column <= MISC; column++) {
      boolean missing = column != FORM && cells[column].equals(ConllRow.NONE);
      values.add(
          missing
              ? null
              : column == 0 || column == HEAD
                  ? (Object) Integer.valueOf(cells[column])
                  : cells[column]);
    }
    values.addAll(document);
    return RowFactory.create(values.toArray());
  }
}

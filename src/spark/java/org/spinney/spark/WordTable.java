package org.spinney.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.TextInput;

/**
 * Turns the CoNLL-U results into Parquet, with a row for each word. It streams, however large a
 * file is.
 */
final class WordTable {
  private static final StructType SCHEMA =
      StructType.fromDDL(
          "file STRING, sentence LONG, id INT, form STRING, lemma STRING, upos STRING, xpos STRING, feats STRING, head INT, deprel STRING, deps STRING, misc STRING");

  private static final int FORM = 1;
  private static final int HEAD = 6;

  private WordTable() {}

  static void write(
      SparkSession spark,
      List<CorpusFile> files,
      int tasks,
      String folder,
      SerializableConfiguration hadoop) {
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(CorpusFile.balanced(files, tasks), tasks)
            .flatMap(List::iterator)
            .flatMap(file -> rows(file, hadoop));
    spark.createDataFrame(rows, SCHEMA).write().mode(SaveMode.Append).parquet(folder);
  }

  private static Iterator<Row> rows(CorpusFile file, SerializableConfiguration hadoop)
      throws IOException {
    Path result = new Path(file.result());
    ConllParser parser =
        new ConllParser(
            new TextInput(
                result.getFileSystem(hadoop.value()).open(result), result.toString(), UTF_8),
            ConllDialect.U);
    AtomicLong sentences = new AtomicLong();
    return Stream.generate(() -> next(parser))
        .takeWhile(Optional::isPresent)
        .map(sentence -> sentence.orElseThrow().words())
        .filter(words -> !words.isEmpty())
        .flatMap(
            words -> {
              long number = sentences.incrementAndGet();
              return words.stream().map(word -> row(file.source(), number, word));
            })
        .iterator();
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

  private static Row row(String file, long sentence, ConllRow word) {
    String[] cells = word.line().split("\t", -1);
    List<@Nullable Object> values = new ArrayList<>(List.of(file, sentence));
    for (int column = 0; column < cells.length; column++) {
      boolean missing = column != FORM && cells[column].equals(ConllRow.NONE);
      values.add(
          missing
              ? null
              : column == 0 || column == HEAD
                  ? (Object) Integer.valueOf(cells[column])
                  : cells[column]);
    }
    return RowFactory.create(values.toArray());
  }
}

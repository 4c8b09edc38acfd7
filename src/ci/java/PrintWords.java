import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Prints the words in the Spark job's Parquet output as rows of CoNLL-U. */
public final class PrintWords {
  private PrintWords() {}

  /** Takes the output folder. */
  public static void main(String[] args) {
    SparkSession spark =
        SparkSession.builder().master("local[1]").config("spark.ui.enabled", "false").getOrCreate();
    for (Row row : spark.read().parquet(args[0]).collectAsList()) {
      System.out.println(
          Stream.of(
                  "id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc")
              .map(column -> Objects.toString(row.getAs(column), "_"))
              .collect(Collectors.joining("\t")));
    }
    spark.stop();
  }
}

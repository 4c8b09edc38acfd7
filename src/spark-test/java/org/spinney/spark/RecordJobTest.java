package org.spinney.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.spinney.corpus.CorpusParser;

class RecordJobTest extends Jobs {

  private void writeTables() throws IOException {
    write(
        "in/large.csv",
        "id,year,text\n"
            + repeat(1500, "dN,2019,\"Owl N hunts at night,\nand it sleeps by day.\"\n")
            + "too,many,cells,here\nd7,2020,Again.\n");
    write("in/deep/small.jsonl", "{\"id\": \"d7\", \"text\": \"Mice hide.\"}\n{\"text\": \n");
    write("in/page.html", "<title>Owls</title><h1>Owls</h1>They hunt.");
  }

  @Test
  void recordsComeOutAsFromTheCommandLineAndBrokenOnesAreListedAfterARetry() throws IOException {
    writeTables();
    write("in/plain.txt", repeat(4000, "Owl N hunts at night.\n\n"));
    failAfter(6, 1);
    assertThat(submit("in", "--partitions", "2", "--document-ids")).as(err).isEqualTo(1);
    assertThat(err).contains("2 records failed");
    assertThat(folder.resolve("out/_failed.tsv"))
        .content()
        .hasLineCount(2)
        .contains("large.csv:3002: the row has 4 cells", "small.jsonl:2: ");
    assertThat(BucketFileSystem.RENAMED)
        .filteredOn(name -> name.contains("/pieces/"))
        .hasSizeGreaterThan(4);
    new CorpusParser("fast")
        .documentIds(true)
        .parse(folder.resolve("in"), folder.resolve("wanted"));
    assertThat(files("out")).hasSize(4).isEqualTo(files("wanted"));
  }

  @Test
  void aTableOfWordsHasEachOnesDocument() throws IOException {
    writeTables();
    assertThat(
            submitTo(
                folder.resolve("out").toString(), "in", "--to", "parquet", "--partitions", "2"))
        .isEqualTo(1);
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      List<Row> rows =
          spark
              .read()
              .parquet(folder.resolve("out").toString())
              .where("form in ('1499', 'Again', 'Mice', 'They')")
              .selectExpr("form", "document", "metadata['year']", "metadata['title']")
              .collectAsList();
      assertThat(rows)
          .extracting(row -> row.mkString(" "))
          .containsExactlyInAnyOrder(
              "1499 d1499 2019 null",
              "Again d7 2020 null",
              "Mice d7 null null",
              "They page.html null Owls");
    }
  }

  @Test
  void enhancedGraphsComeOutAsFromTheCommandLine() throws IOException {
    write("in/a.txt", "Owls hunt and sleep.");

    assertThat(submit("in", "--enhanced")).as(err).isZero();

    new CorpusParser("fast").enhanced(true).parse(folder.resolve("in"), folder.resolve("wanted"));
    assertThat(files("out")).isEqualTo(files("wanted"));
    assertThat(folder.resolve("out/a.conllu")).content().contains(":conj:and");
  }
}

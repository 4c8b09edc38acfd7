package org.spinney.format.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.format.Format;

class TableTest {
  private static final List<String> CLEAN =
      List.of("a {year=2019} Owls, \"they\" say,\nhunt.", "b {year=} Mice hide.");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,year,text\na,2019,\"Owls, \"\"they\"\" say,\nhunt.\"\nb,,Mice hide.\n",
        "ID;year;Text\r\na;2019;\"Owls, \"\"they\"\" say,\r\nhunt.\"\r\n;;\r\n\r\nb;;Mice hide.",
        "sep=;\nOur texts, by year;;\n;;\ntext ;year;id\n\"Owls, \"\"they\"\" say,\nhunt.\";2019;a\nMice hide.;;b\n",
        ",id, year, text,\n,a, 2019, \"Owls, \"\"they\"\" say,\rhunt.\" ,\n,b,,Mice hide.,,,\n",
        "id\ttext\tyear\na\t\"Owls, \"\"they\"\" say,\nhunt.\"\t2019\nid\ttext\tyear\nb\tMice hide.\n"
      })
  void aTableAsASpreadsheetSavesItIsTheCleanOne(String table) throws IOException {
    Read read = Read.of(Format.CSV, table);
    assertThat(read.faults()).isEmpty();
    assertThat(read.documents()).isEqualTo(CLEAN);
  }

  @Test
  void whateverCommonsCsvWritesIsReadBack() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(",;\t".charAt(trial % 3))
              .setQuoteMode(random.nextBoolean() ? QuoteMode.ALL : QuoteMode.MINIMAL)
              .get();
      StringBuilder table = new StringBuilder();
      List<String> wanted = new ArrayList<>();
      try (CSVPrinter printer = format.print(table)) {
        printer.printRecord("id", "text", "note");
        for (int row = 0; row < 4; row++) {
          String text = cell(random);
          String note = cell(random);
          printer.printRecord(row, text, note);
          wanted.add(row + " {note=" + note + "} " + text);
        }
      }
      assertThat(Read.of(Format.CSV, table.toString()).documents())
          .as(table.toString())
          .isEqualTo(wanted);
    }
  }

  private static String cell(Random random) {
    return random
        .ints(random.nextInt(8), 0, 7)
        .mapToObj(i -> "ab \",;\n".substring(i, i + 1))
        .collect(Collectors.joining())
        .strip();
  }

  @Test
  void tabsWithoutQuotingKeepTheirQuotationMarks() throws IOException {
    assertThat(
            Read.of(
                    Format.TSV,
                    "id\ttext\na\t\"Go,\" she said.\nb\t\"It opens\nc\tand it closes\"\n")
                .documents())
        .containsExactly("a {} \"Go,\" she said.", "b {} \"It opens", "c {} and it closes\"");
  }

  @Test
  void aTableOfOneColumnHasNoDelimiter() throws IOException {
    assertThat(
            Read.of(
                    Format.CSV,
                    "text\nYes, owls; no, mice.\n\"Two\nlines, quoted.\"\n\"Go,\" she said.\n")
                .documents())
        .containsExactly(
            "file#1 {} Yes, owls; no, mice.",
            "file#2 {} Two\nlines, quoted.",
            "file#3 {} \"Go,\" she said.");
  }

  @Test
  void aBrokenRowIsNamedAndTakesNoOtherWithIt() throws IOException {
    Read read =
        Read.of(
            Format.CSV,
            "id,text\na,\"Two\nlines\"\nb,one, too many\nc,\"never closed\nd,fine\ne\nf,\"quoted\"\ng,\"open to the end\nh,last\n");
    assertThat(read.texts())
        .extracting(text -> text.header().id())
        .containsExactly("a", "d", "f", "h");
    assertThat(read.faults())
        .satisfiesExactly(
            fault -> assertThat(fault).isEqualTo("in:4: the row has 3 cells, but the header has 2"),
            fault -> assertThat(fault).startsWith("in:5: a quoted cell is not closed"),
            fault -> assertThat(fault).startsWith("in:7: the row has 1 cells"),
            fault -> assertThat(fault).startsWith("in:9: a quoted cell is not closed"));
  }

  @Test
  void theErrorListsTheColumnsOfTheHeaderAndNotOfATitle() throws IOException {
    String table = "Owls, mice, voles and others\n\nkey;body\n7;Owls hunt, and mice hide.\n";
    assertThatThrownBy(() -> Read.of(Format.CSV, table))
        .hasMessageStartingWith(
            "in:3: there is no field 'text'; the fields are: key, body. Name one with --text-field");
    assertThatThrownBy(() -> Read.of(Format.CSV, table, new FieldNames("body", "no")))
        .hasMessageContaining("--id-field");
    assertThat(Read.of(Format.CSV, table, new FieldNames("Body", "key")).documents())
        .containsExactly("7 {} Owls hunt, and mice hide.");
  }

  @Test
  void noColumnIsLostForWantOfAName() throws IOException {
    assertThat(Read.of(Format.CSV, ",tag,tag,text\n0,x,y,Go.\n").documents())
        .containsExactly("file#1 {column_1=0, tag=x, tag_3=y} Go.");
    assertThatThrownBy(() -> Read.of(Format.CSV, "text,text\na,b\n"))
        .hasMessage("in:1: two columns are called 'text'");
  }

  @Test
  void aLongTextIsCutBetweenParagraphsAndARowPastTheLimitIsBroken() throws IOException {
    String text = "Owls hunt \uD83E\uDD89.\n\n".repeat(20_000).strip();
    Read read = Read.of(Format.CSV, "text\n\"" + text + "\"\n");
    assertThat(read.text()).isEqualTo(text);
    assertThat(read.texts())
        .hasSize(3)
        .allSatisfy(
            part ->
                assertThat(
                        text.substring(text.offsetByCodePoints(0, (int) part.passage().offset())))
                    .startsWith(part.passage().text()));
    read = Read.of(Format.CSV, "text\n" + "a".repeat(Records.MAX_LENGTH + 1) + "\nGo.\n");
    assertThat(read.faults()).containsExactly("in:2: the row is longer than 10000000 characters");
    assertThat(read.documents()).containsExactly("file#2 {} Go.");
  }
}

package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.xmi.XmiWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;
import org.spinney.ToyTreebank;
import org.spinney.corpus.CorpusParser;
import org.spinney.format.ConllSentence;
import org.spinney.train.Trainer;
import org.spinney.train.Treebank;
import org.spinney.uima.io.CorpusReader;
import org.spinney.uima.io.CorpusWriter;

/** Corpora whose documents have names and metadata, from the reader to CoNLL-U. */
class RecordsTest {
  private static final String TABLE =
      "id,year,text\na,2019,Owls hunt. Mice hide.\nb,2020,Foxes sleep.\n";

  @TempDir Path folder;

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  private static Run parse(Object... args) {
    return Run.of(
        Stream.concat(Stream.of("parse", "--pipeline", "fast"), Stream.of(args)).toArray());
  }

  private static List<String> comments(String conllu, String start) {
    return conllu
        .lines()
        .filter(line -> line.startsWith("# " + start))
        .map(line -> line.substring(2))
        .toList();
  }

  private static List<String> ids(String conllu) {
    return comments(conllu, "sent_id").stream()
        .map(line -> line.substring("sent_id = ".length()))
        .toList();
  }

  @Test
  void eachFormatGivesItsDocumentsWithTheirMetadata() throws IOException {
    String wanted = parse(write("a.csv", TABLE)).result();
    assertThat(comments(wanted, ""))
        .containsExactly(
            "newdoc id = a",
            "meta::year = 2019",
            "newpar",
            "sent_id = a-1",
            "text = Owls hunt.",
            "sent_id = a-2",
            "text = Mice hide.",
            "newdoc id = b",
            "meta::year = 2020",
            "newpar",
            "sent_id = b-1",
            "text = Foxes sleep.");
    String json =
        "{\"id\":\"a\",\"year\":2019,\"text\":\"Owls hunt. Mice hide.\"}\n{\"id\":\"b\",\"year\":\"2020\",\"text\":\"Foxes sleep.\"}\n";
    String vertical =
        "<text id=\"a\" year=\"2019\">|Owls|hunt|<g/>|.|Mice|hide|<g/>|.|</text>|<doc id=\"b\" year=\"2020\">|<s>|Foxes|sleep|<g/>|.|</s>|</doc>|"
            .replace('|', '\n');
    for (Path file :
        List.of(
            write("a.TSV", TABLE.replace(',', '\t')),
            write("a.jsonl", json),
            write("json", json),
            write("a.vrt", vertical),
            write("vertical.txt", vertical))) {
      assertThat(parse(file, "--threads", 2).result()).as(file.toString()).isEqualTo(wanted);
    }
    assertThat(Run.reading(TABLE, "parse", "--pipeline", "fast", "--from", "csv").result())
        .isEqualTo(wanted);
  }

  @Test
  void markupIsKnownByItsEndingOrItsRoot() throws IOException {
    String page = "<!DOCTYPE html><title>Owls</title><h1>Owls hunt</h1><p>mice hide";
    String tei =
        "<?xml version=\"1.0\"?>\n<TEI><text><head>Owls hunt</head><p>mice hide</p></text></TEI>";
    for (Path file :
        List.of(
            write("a.htm", "<h1>Owls hunt</h1>mice hide"),
            write("page", page),
            write("a.xml", tei))) {
      Run run = parse(file);
      assertThat(comments(run.result(), "text"))
          .containsExactly("text = Owls hunt", "text = mice hide");
      assertThat(ids(run.out()))
          .containsExactly(file.getFileName() + "-1", file.getFileName() + "-2");
      assertThat(run.err()).isEmpty();
    }
  }

  @Test
  void aTreebankStaysOneUnderAnyEndingAndFromTextReadsAnything() throws IOException {
    assertThat(comments(parse(write("a.tsv", Fixtures.rows("1 Owls", "2 hunt"))).result(), "text"))
        .containsExactly("text = Owls hunt");
    assertThat(parse(write("a.csv", TABLE), "--from", "text").result())
        .contains("# newdoc\n", "# text = id,year,text");
    assertThat(parse(write("a.txt", TABLE)).err()).contains("looks like a table", "csv");
  }

  @Test
  void aValueCannotBreakOutOfItsComment() throws IOException {
    String result =
        parse(
                write(
                    "a.jsonl",
                    "{\"id\":\"http://a/b c\\n\",\"a=\\nb\":\"x\\n\\n1\\tEvil\\u2028e\\u0301\",\"text\":\"Go.\"}"))
            .result();
    assertThat(comments(result, ""))
        .containsExactly(
            "newdoc id = http://a/b c",
            "meta::a_ b = x 1 Evil é",
            "newpar",
            "sent_id = http:%2F%2Fa%2Fb%20c-1",
            "text = Go.");
  }

  @Test
  void sentenceIdsAreUniqueInTheCorpus() throws IOException {
    write("in/a.csv", "id,text\nx,Go.\nx,Stay.\n,Wait.\nempty,\n");
    write("in/deep/b.csv", "id,text\nx,Run.\n");
    write("in/c.txt", "Sit.");
    Run run =
        parse(
            folder.resolve("in/a.csv"),
            folder.resolve("in/deep/b.csv"),
            folder.resolve("in/c.txt"));
    assertThat(ids(run.result()))
        .hasSize(5)
        .doesNotHaveDuplicates()
        .startsWith("x-1", "x~2-1")
        .endsWith("5");
    assertThat(run.err()).containsOnlyOnce("several documents have the ID 'x'");
    assertThat(run.out()).doesNotContain("empty");

    parse(folder.resolve("in"), "-o", folder.resolve("out"), "--document-ids").result();
    assertThat(ids(Files.readString(folder.resolve("out/a.csv.conllu"))))
        .containsExactly("x@a.csv-1", "x@a.csv~2-1", "a.csv#3-1");
    assertThat(ids(Files.readString(folder.resolve("out/deep/b.csv.conllu"))))
        .containsExactly("x@deep%2Fb.csv-1");
    assertThat(folder.resolve("out/c.conllu"))
        .content(UTF_8)
        .startsWith("# newdoc id = c.txt\n# newpar\n# sent_id = c.txt-1\n");
  }

  @Test
  void thePartsOfALongDocumentAreOneDocument() throws IOException {
    String text = ("Owls hunt." + " ".repeat(30_000) + "\n\n").repeat(9);
    Path json =
        write(
            "a.jsonl", "{\"id\":\"a\",\"year\":1,\"text\":\"" + text.replace("\n", "\\n") + "\"}");
    String result = parse(json, "--offsets").result();
    assertThat(comments(result, "newdoc")).hasSize(1);
    assertThat(ids(result)).hasSize(9).endsWith("a-9");
    assertThat(result.replace("# meta::year = 1\n", ""))
        .isEqualTo(parse(write("a", text), "--offsets", "--document-ids").result());
  }

  @Test
  void aRecordThatFailsIsListedAndTheOthersAreWritten() throws IOException {
    Path table =
        write(
            "a.csv",
            "id,language,text\na,English,Go.\nb,en,one,too many\nc,tlh,Qapla.\nd,,Stay.\n");
    for (String output : List.of("one.conllu", "folder/")) {
      Run run = parse(table, "-o", folder + "/" + output, "--threads", 2);
      run.assertFails(1, table + ":3: the row has 4 cells");
      assertThat(run.err()).contains(table + ":4: ", "tlh", "2 records failed");
    }
    assertThat(ids(Files.readString(folder.resolve("one.conllu")))).containsExactly("a-1", "d-1");
    assertThat(ids(Files.readString(folder.resolve("folder/a.csv.conllu")))).hasSize(2);
    assertThat(new CorpusParser("fast").parse(table, folder.resolve("api.conllu"))).hasSize(2);

    parse(table, "-o", table, "--overwrite").assertFails(1, "is left as it was");
    assertThat(table).content(UTF_8).contains("too many");
  }

  @Test
  void theLanguageFieldPicksTheModelsAndTheirPipeline() throws IOException {
    Path models = folder.resolve("models");
    new Trainer("fast")
        .train(
            Map.of(
                "qaa", Treebank.read(write("qaa.conllu", ToyTreebank.conllu(100, 1, false))),
                "qab", Treebank.read(write("qab.conllu", ToyTreebank.sister(100, 1)))),
            models);
    Map<String, String> texts =
        Map.of(
            "qaa",
            ToyTreebank.text(ToyTreebank.conllu(3, 2, false)),
            "qab",
            ToyTreebank.text(ToyTreebank.sister(3, 2)));
    Path table =
        write(
            "a.csv",
            "language,text\nqaa,\"" + texts.get("qaa") + "\"\nqab,\"" + texts.get("qab") + "\"\n");
    List<ConllSentence> wanted = new ArrayList<>();
    for (String code : List.of("qaa", "qab")) {
      wanted.addAll(
          Run.reading(texts.get(code), "parse", "--model", models, "--language", code).sentences());
    }
    assertThat(Run.of("parse", table, "--model", models).sentences())
        .extracting(ConllSentence::rows)
        .isEqualTo(wanted.stream().map(ConllSentence::rows).toList());
  }

  @Test
  void aLanguageIsNoPath() throws IOException {
    parse(write("a.csv", "language,text\n../models/en,Go.\nen,Go.\n"))
        .assertFails(1, "a.csv:2: segmenter.model: none is included");
  }

  @Test
  void theReaderAndTheWriterKeepWhatTheCommandLineDoes() throws Exception {
    Path table =
        write("in/a.csv", TABLE.replace("id,", "key,").replace(",text", ",body") + "broken\n");
    CollectionReaderDescription reader =
        CollectionReaderFactory.createReaderDescription(
            CorpusReader.class,
            "sourceLocation",
            table.getParent().toString(),
            "textField",
            "body",
            "idField",
            "key");
    List<String> seen = new ArrayList<>();
    for (JCas jcas : SimplePipeline.iteratePipeline(reader)) {
      MetaDataStringField field = jcas.select(MetaDataStringField.class).single();
      seen.add(
          DocumentMetaData.get(jcas).getDocumentId()
              + " "
              + field.getKey()
              + "="
              + field.getValue());
    }
    assertThat(seen).containsExactly("a year=2019", "b year=2020");

    SimplePipeline.runPipeline(
        reader,
        AnalysisEngineFactory.createEngineDescription("org.spinney.descriptors.fast"),
        AnalysisEngineFactory.createEngineDescription(
            CorpusWriter.class, "targetLocation", folder + "/out.conllu"),
        AnalysisEngineFactory.createEngineDescription(
            XmiWriter.class, "targetLocation", folder + "/xmi"));
    String wanted = parse(write("a.csv", TABLE)).result();
    assertThat(folder.resolve("out.conllu")).content(UTF_8).isEqualTo(wanted);
    assertThat(parse(folder.resolve("xmi"), "--keep-arcs").result()).isEqualTo(wanted);
  }

  @Test
  void rawTextIsTakenFromTheTextFieldAlone() throws IOException {
    Path table = write("a.csv", "colour,body\n" + "green,Owls hunt mice.\n".repeat(5));
    assertThat(Run.of("cluster", table, "--text-field", "body", "--clusters", 2).result())
        .contains("\towls\t5")
        .doesNotContain("green");
    Path treebank = write("train.conllu", ToyTreebank.conllu(20, 1, false));
    Run.of(
            "train",
            "--train",
            treebank,
            "--pipeline",
            "fast",
            "--raw",
            table,
            "-o",
            folder.resolve("m"))
        .assertFails(1, "the fields are: colour, body");
    Run.of(
            "train",
            "--train",
            treebank,
            "--pipeline",
            "fast",
            "--raw",
            table,
            "--text-field",
            "body",
            "-o",
            folder.resolve("m"))
        .result();
  }
}

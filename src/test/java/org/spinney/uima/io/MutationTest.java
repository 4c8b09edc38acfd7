package org.spinney.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinney.Fixtures;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.format.records.FieldNames;

/** Damaged input must give a result or a {@link FormatException}, and nothing else. */
class MutationTest {
  private static final String TREE = "( (S (NP-SBJ (NNS Owls)) (VP (VBP hunt) (NP (-NONE- *)))))\n";
  private static final String DERIVATION =
      """
      1 2 3
      root 4
      #0 seems
      spine: b_( S ( VP VBZ^ S* ) )
      #1 rain
      spine: a_( S ( VP VB^ ) )
      adj #0, on 0, slot 0, order 0
      #2 *
      spine: a_NONE^
      #3 snow
      spine: a_( S ( VP VB^ ) )
      &4
      spine: c_( S S S )
      crd #1, on 0.0
      att #2, on 0, slot 1, order 0
      crd #3, on 0.1
      """;
  private static final byte[] TROUBLE = "\t\n\r ()-._#019\"<>&\u0000".getBytes(UTF_8);

  private static byte[] sample(Format format, JCas jcas) throws IOException {
    return switch (format) {
      case TEXT, LINES, TOKENIZED -> "The café didn't open.\n\n🦊 (really)".getBytes(UTF_8);
      case CONLLU, CONLLX -> Files.readAllBytes(Fixtures.CONLLU);
      case CONLLUP ->
          "# global.columns = FORM ID NE HEAD\nOwls\t1\tO\t2\nhunt\t2\tO\t0\n\n"
              .repeat(2)
              .getBytes(UTF_8);
      case CONLL09 ->
          "1 Go go go VB VB _ _ 0 0 ROOT ROOT Y go.01 _\n\n"
              .replace(' ', '\t')
              .repeat(3)
              .getBytes(UTF_8);
      case PTB -> TREE.repeat(3).getBytes(UTF_8);
      case NBEST -> ("2\tid\n-1\n" + TREE + "-2.5\n" + TREE + "\n").repeat(2).getBytes(UTF_8);
      case SPINAL -> DERIVATION.repeat(2).getBytes(UTF_8);
      case XMI -> xmi(jcas);
      case JSONL ->
          "{\"id\": 1, \"tags\": [{\"a\": null}], \"text\": \"Owls \\\"hunt\\\".\"}\n"
              .repeat(3)
              .getBytes(UTF_8);
      case CSV -> ("A title\nid,text\n" + "1,\"Owls,\n\"\"hunt\"\".\"\n".repeat(3)).getBytes(UTF_8);
      case TSV -> ("id\ttext\n" + "1\t\"Owls\" hunt.\n".repeat(3)).getBytes(UTF_8);
      case HTML ->
          "<html lang=en><title>A</title><pre>Owls\n</pre><p>hunt<br>&amp; sleep.".getBytes(UTF_8);
      case TEI ->
          "<TEI><teiHeader><date when='1'/></teiHeader><text><p>Owls<note>A.</note> hunt &amp; sleep.</p></text></TEI>"
              .getBytes(UTF_8);
      case VERTICAL ->
          "<text id=\"a\">\n<s>\nOwls\tNNS\n<g/>\n&amp;\n</s>\n</text>\n".repeat(2).getBytes(UTF_8);
    };
  }

  private static byte[] xmi(JCas jcas) throws IOException {
    Document document = open(sample(Format.NBEST, jcas), Format.NBEST).next();
    document.fill(jcas);
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    document.writeXmi(jcas, xmi);
    return xmi.toByteArray();
  }

  private static Documents open(byte[] bytes, Format format) throws IOException {
    return Documents.open(
        new ByteArrayInputStream(bytes),
        Origin.named("test"),
        new ReadOptions(
            format, UTF_8, FieldNames.DEFAULT, LanguageChoice.NONE, Set.of(ReadOptions.Flag.ARCS)));
  }

  private static byte[] mutate(byte[] sample, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            sample, random.nextInt(8) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean()
              ? TROUBLE[random.nextInt(TROUBLE.length)]
              : bytes[random.nextInt(bytes.length)];
    }
    return bytes;
  }

  @ParameterizedTest
  @EnumSource
  void readingAndWritingFailClearlyOrNotAtAll(Format format) throws Exception {
    AnalysisEngine segmenter =
        AnalysisEngineFactory.createEngine("org.spinney.descriptors.Segmenter");
    JCas jcas = segmenter.newJCas();
    byte[] sample = sample(format, jcas);
    SentenceFormatter formatter =
        new WriteOptions(
                format == Format.SPINAL
                    ? format
                    : Set.of(Format.PTB, Format.NBEST, Format.XMI).contains(format)
                        ? Format.PTB
                        : Format.CONLLU,
                2,
                false)
            .formatter(null);
    Random random = new Random(1);
    int written = 0;
    for (int trial = 0; trial < 1500; trial++) {
      try (Documents documents = open(mutate(sample, random), format)) {
        jcas.reset();
        Document first = documents.next();
        if (first == null && format.hasRecords()) {
          continue;
        }
        first.fill(jcas);
        jcas.setDocumentLanguage("en");
        if (format != Format.XMI) {
          segmenter.process(jcas);
        }
        written += formatter.format(jcas).size();
      } catch (FormatException e) {
        assertThat(e.getMessage()).contains(": ");
      }
    }
    assertThat(written).isPositive();
  }
}

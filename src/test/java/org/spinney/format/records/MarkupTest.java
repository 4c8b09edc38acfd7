package org.spinney.format.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.format.Format;
import org.spinney.format.FormatException;

class MarkupTest {

  private static String tei(String body) throws IOException {
    return Read.of(Format.TEI, "<TEI><text><body>" + body + "</body></text></TEI>").text();
  }

  @Test
  void aPageIsWhatABrowserShows() throws IOException {
    Read read =
        Read.of(
            Format.HTML,
            """
        <html lang=de-AT><head><title> Owls &amp; mice </title><style>p { color: red }</style></head>
        <body><h1>Owls</h1>They <b>hu</b>nt&nbsp;at
            night<script>alert("no")</script><!-- no --><span hidden>no</span><i style="display: none">no</i>.
        <ul><li>One<li>Two<br>lines<br><br>apart</ul><table><tr><td>Left<td>Right</table>
        <pre>a
        b</pre><noscript>no</noscript><p>Mice don&rsquo;t hi&shy;de.""");
    assertThat(read.documents())
        .containsExactly(
            "file {language=de-AT, title=Owls & mice} Owls\n\nThey hunt\u00A0at night.\n\nOne\n\nTwo\nlines\n\napart\n\nLeft\n\nRight\n\na\nb\n\nMice don’t hide.");
  }

  @Test
  void aDeepPageIsReadAndAHugeOneRefused() throws IOException {
    assertThat(Read.of(Format.HTML, "<div>".repeat(50_000) + "Deep.").text()).isEqualTo("Deep.");
    assertThatThrownBy(() -> Read.of(Format.HTML, "a".repeat(Records.MAX_LENGTH + 1)))
        .hasMessageContaining("in: the page is longer than");
  }

  @Test
  void notesFollowTheirParagraph() throws IOException {
    assertThat(
            tei(
                "<head>One</head><p>Owls<note>Birds<note>Inner.</note> of prey.</note> hunt <hi>mi</hi>ce.</p><note><p>Alone.</p></note><p>End.</p>"))
        .isEqualTo("One\n\nOwls hunt mice.\n\nBirds of prey.\n\nInner.\n\nAlone.\n\nEnd.");
  }

  @Test
  void anEditionGivesItsReadingText() throws IOException {
    assertThat(
            tei(
                """
        <p>The <choice> <sic>olw</sic> <corr>owl</corr> </choice>s <del>ran</del> flut
        <lb break="no"/>ter<pb/><fw>CHAPTER 2</fw>by <app><lem>night</lem><rdg>day</rdg></app>.</p>
        <lg><l>A line</l><l>goes on</l></lg><s><w>Go</w><w>now</w><pc>.</pc></s>"""))
        .isEqualTo("The owls flutter by night.\n\nA line\ngoes on\n\nGo now.");
  }

  @Test
  void eachTextHasTheHeaderBeforeIt() throws IOException {
    assertThat(
            Read.of(
                    Format.TEI,
                    """
        <teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xml:id="all" xml:lang="en">
        <teiHeader><fileDesc><titleStmt><title>All</title></titleStmt></fileDesc></teiHeader>
        <TEI xml:id="a"><teiHeader><fileDesc><titleStmt><title>Owls</title><title>A study</title>
          <author><forename>First</forename><surname>Author</surname></author><author>Second</author></titleStmt>
          <publicationStmt><date>2020</date></publicationStmt>
          <sourceDesc><bibl><title>Other</title><date when="1860"/></bibl></sourceDesc></fileDesc></teiHeader>
          <text><body><p>One.</p></body></text></TEI>
        <TEI><text><front><p>Front.</p></front><group><text xml:id="b" xml:lang="de"><p>Zwei.</p></text></group><back><p>Back.</p></back></text></TEI>
        </teiCorpus>""")
                .documents())
        .containsExactly(
            "a {author=First Author; Second, date=1860, language=en, title=Owls} One.",
            "file#2 {language=en, title=All} Front.",
            "b {language=de, title=All} Zwei.",
            "file#4 {language=en, title=All} Back.");
  }

  @Test
  void aLongTextComesInParts() throws IOException {
    Read read =
        Read.of(
            Format.TEI,
            "<TEI><text>" + "<p>Owls &amp; mice.</p>\n".repeat(20_000) + "</text></TEI>");
    assertThat(read.texts()).hasSizeGreaterThan(2);
    assertThat(read.text()).isEqualTo("Owls & mice.\n\n".repeat(20_000).strip());
  }

  @Test
  void nothingOutsideTheFileIsOpened(@TempDir Path folder) throws IOException {
    URI outside =
        Files.writeString(folder.resolve("outside.dtd"), "<!ENTITY mdash 'SECRET'>").toUri();
    assertThat(
            Read.of(
                    Format.TEI,
                    "<!DOCTYPE TEI SYSTEM '"
                        + outside
                        + "' [<!ENTITY own 'Owls'>]><TEI><text>&own;&mdash;</text></TEI>")
                .text())
        .isEqualTo("Owls—");
    for (String declaration :
        List.of(
            "<!ENTITY e SYSTEM '" + outside + "'>", "<!ENTITY % e SYSTEM '" + outside + "'>%e;")) {
      assertThatThrownBy(
              () ->
                  Read.of(
                      Format.TEI,
                      "<!DOCTYPE TEI [" + declaration + "]><TEI><text>&e;</text></TEI>"))
          .isInstanceOf(FormatException.class)
          .hasMessageContainingAll("in:1: ", "is not followed");
    }
  }

  @Test
  void badXmlIsRefusedWithItsLine() {
    assertThatThrownBy(() -> tei("<p>\n</q>"))
        .hasMessageStartingWith("in:2: cannot be read as XML: The element");
    assertThatThrownBy(() -> tei("<hi>".repeat(Records.MAX_DEPTH))).hasMessageContaining("500");
    assertThatThrownBy(() -> Read.of(Format.TEI, "<corpus/>")).hasMessageContaining("no TEI");
    String laughs =
        IntStream.range(1, 10)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining());
    assertThatThrownBy(
            () ->
                Read.of(
                    Format.TEI,
                    "<!DOCTYPE TEI [<!ENTITY e0 'ha'>" + laughs + "]><TEI><text>&e9;</text></TEI>"))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining("entity expansions");
  }

  @Test
  void verticalTextKeepsItsTokensAndSentences() throws IOException {
    Read read =
        Read.of(
            Format.VERTICAL,
            """
        <corpus name="c">
        <doc id="a" title='R&amp;D > "all"' year=2019>
        <head>
        Owls\tNNS
        </head>
        <p>
        <s n="1">
        New York\tNP
        &lt;\tSYM
        <unk>\tX
        R&D
        <g/>
        .
        </s>
        <s>
        Go
        </s>
        </p>
        </doc>
        <text>
        No
        sentences
        </text>
        """);
    assertThat(read.documents())
        .containsExactly(
            "a {title=R&D > \"all\", year=2019} Owls\n\nNew York < <unk> R&D. Go",
            "file#2 {} No sentences");
    assertThat(read.texts())
        .extracting(CorpusRecord.Text::hasSentences)
        .containsExactly(true, false);
    assertThat(read.texts().get(0).tokens()).extracting(List::size).containsExactly(1, 5, 1);
  }

  @Test
  void aLongVerticalTextIsCutBetweenSentences() throws IOException {
    Read read = Read.of(Format.VERTICAL, "<text>\n" + "<s>\nOwls\nhunt\n</s>\n".repeat(25_000));
    assertThat(read.text()).isEqualTo("Owls hunt ".repeat(25_000).strip());
    assertThat(read.texts())
        .hasSize(3)
        .flatExtracting(CorpusRecord.Text::tokens)
        .allMatch(sentence -> sentence.size() == 2);
  }
}

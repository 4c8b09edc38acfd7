package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.spinney.Fixtures;

/** The page, as headless Chromium renders it. */
@EnabledIf("hasChromium")
class HtmlTest {
  private static final Path CHROMIUM = Path.of("/usr/bin/chromium");

  @TempDir Path folder;

  static boolean hasChromium() {
    return Files.isExecutable(CHROMIUM);
  }

  /** Loads a page, runs a script on it, and returns the value of the script's expression. */
  private String evaluate(String page, String expression) throws IOException, InterruptedException {
    String probe =
        "<script>const all = query => [...document.querySelectorAll(query)]; document.title = '[' + ("
            + expression
            + ") + ']';</script>";
    Path file =
        Files.writeString(folder.resolve("page.html"), page.replace("</body>", probe + "</body>"));
    Process chromium =
        new ProcessBuilder(
                CHROMIUM.toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String dom = new String(chromium.getInputStream().readAllBytes(), UTF_8);
    assertThat(chromium.waitFor()).isZero();
    Matcher title = Pattern.compile("<title>\\[(.*)]</title>").matcher(dom);
    assertThat(title.find()).as("the script ran").isTrue();
    return title.group(1);
  }

  @Test
  void steppingThroughAListMarksWhatDiffersAndArcsAreShaded() throws Exception {
    String page =
        Run.reading("I saw a man on the hill with a telescope.", "parse", "--to", "html").result();
    assertThat(page).doesNotContain("src=", "href=", "url(");
    assertThat(
            evaluate(
                page,
                "[all('.arc').length, all('.changed').length, new Set(all('.arc').map(arc => arc.getAttribute('opacity'))).size > 1, (all('button')[1].click(), all('.changed').length > 0), all('nav span')[0].textContent.slice(0, 6)]"))
        .isEqualTo("11,0,true,true,Tree 2");
  }

  @Test
  void markupInATokenStaysText() throws Exception {
    String form = "</script><script>window.ran=1</script><img/src=x>&amp;<!--";
    String page =
        Run.reading(
                Fixtures.rows("1 " + form, "2 hoots"),
                "parse",
                "--from",
                "conllu",
                "--to",
                "html",
                "--pipeline",
                "fast")
            .result();
    assertThat(
            evaluate(
                page,
                "[window.ran, all('img').length, all('.word')[0].textContent.length, all('.word').length]"))
        .isEqualTo(",0," + form.length() + ",2");
  }

  @Test
  void treesAndDerivationsAreDrawn() throws Exception {
    String text = "The owl hunted voles and slept.";
    assertThat(
            evaluate(
                Run.reading(text, "parse", "--pipeline", "constituents", "--to", "html").result(),
                "all('.node text').slice(-3).map(label => label.textContent)"))
        .isEqualTo("NP,S,ROOT");
    assertThat(
            evaluate(
                Run.reading(text, "parse", "--pipeline", "spinal", "--to", "html").result(),
                "[all('svg').length, all('.crd').length]"))
        .isEqualTo("2,2");
  }

  @Test
  void aLongSentenceIsWrappedAndOfAThousandOnlyTheFirstAreDrawn() throws Exception {
    String page =
        Run.reading(
                "the fox saw an owl and ".repeat(30) + "\n\n" + "Owls hunt.\n\n".repeat(999),
                "parse",
                "--pipeline",
                "fast",
                "--to",
                "html")
            .result();
    assertThat(
            evaluate(
                page,
                "[all('h2').length >= 1000, all('svg').length < 20, all('svg')[0].viewBox.baseVal.width <= innerWidth && all('svg')[0].querySelectorAll('.arc text').length > 170, document.body.scrollWidth <= innerWidth]"))
        .isEqualTo("true,true,true,true");
  }

  @Test
  void bothTreesAndTheEnhancedArcsAreShown() throws Exception {
    assertThat(
            evaluate(
                Run.reading(
                        "Owls hunt and sleep.",
                        "parse",
                        "--pipeline",
                        "neural-constituents",
                        "--enhanced",
                        "--to",
                        "html")
                    .result(),
                "[all('svg').length, all('.arc:not(.enhanced)').length, all('.enhanced text').map(label => label.textContent), all('.node').length > 5]"))
        .isEqualTo("2,5,nsubj,conj:and,true");
  }

  @Test
  void aTreebankIsDrawnAsItIsWithItsFileLemmasAndFeaturesAndFromRightToLeft() throws Exception {
    Path treebank =
        Files.writeString(
            folder.resolve("owls.conllu"),
            """
      # sent_id = s7
      1\tינשוף\tbird\tNOUN\t_\tNumber=Sing\t2\todd\t_\t_
      2\tישן\t_\t_\t_\t_\t0\troot\t_\t_
      """);

    assertThat(
            evaluate(
                Run.of("view", treebank).result(),
                "[all('h1')[0].textContent, all('h2 span')[0].textContent, all('.arc text')[0].textContent, all('.small')[1].textContent,"
                    + " all('.token title')[0].textContent.includes('Number=Sing'), all('.word')[0].getBBox().x > all('.word')[1].getBBox().x]"))
        .isEqualTo("owls.conllu,s7,odd,bird,true,true");
    Run.of("view", "examples/woods.txt").assertFails(1, "has no trees to draw");
  }
}

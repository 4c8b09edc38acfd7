package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.Word;

/**
 * A page of drawings that needs no network. Each sentence is a line of JSON, which the page's
 * script draws when it comes into view, so a text is never parsed as markup.
 */
public final class Page {
  /** The scripts that draw a sentence, in the order in which they must be loaded. */
  public static final List<String> DRAWING =
      List.of("shapes.js", "arcs.js", "phrases.js", "sentence.js");

  private Page() {}

  /** Returns one of the page's files. */
  public static String resource(String name) {
    try {
      return IOUtils.resourceToString(
          "org/spinney/page/" + name, UTF_8, Page.class.getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns what comes before the first sentence. */
  public static String opening() {
    return resource("page.html").replace("<style>", "<style>\n" + resource("page.css"));
  }

  /** Returns what comes after the last. */
  public static String closing() {
    return "</main>\n<script>\n"
        + DRAWING.stream().map(Page::resource).collect(Collectors.joining())
        + resource("page.js")
        + "</script>\n</body>\n</html>\n";
  }

  /**
   * Returns the line of one sentence.
   *
   * @param about its {@code text}, and any {@code id}, {@code file}, {@code note} and {@code
   *     focus}, which is a word's position
   * @param candidates its analyses, as the script {@code sentence.js} takes them
   */
  public static String section(
      Map<String, ?> about, List<Word> words, List<Map<String, Object>> candidates) {
    Map<String, Object> data = new TreeMap<>(about);
    data.put(
        "words",
        words.stream()
            .map(
                word ->
                    Arrays.asList(
                        word.form(), word.lemma(), word.upos(), word.xpos(), word.features()))
            .toList());
    data.put("candidates", candidates);
    return "<section><script type=\"application/json\">"
        + ScriptJson.of(data)
        + "</script></section>\n";
  }

  /** Returns arcs as the script takes them. */
  public static List<List<Object>> arcs(List<Arc> arcs) {
    return arcs.stream()
        .map(
            arc ->
                List.<Object>of(
                    arc.head(), arc.dependent(), Objects.requireNonNullElse(arc.label(), "")))
        .toList();
  }

  /** Does the same for a graph, with any probabilities. */
  public static List<List<Object>> arcs(DependencyGraph graph) {
    List<List<Object>> arcs = new ArrayList<>(arcs(graph.arcs()));
    for (int i = 0; i < graph.probabilities().size(); i++) {
      arcs.set(
          i,
          Stream.concat(
                  arcs.get(i).stream(), Stream.ofNullable(rounded(graph.probabilities().get(i))))
              .toList());
    }
    return arcs;
  }

  /** The page shows no more than three decimals, and all the digits would double its size. */
  public static @Nullable BigDecimal rounded(double probability) {
    return Double.isFinite(probability) ? new BigDecimal(Decimals.fixed(probability, 3)) : null;
  }
}

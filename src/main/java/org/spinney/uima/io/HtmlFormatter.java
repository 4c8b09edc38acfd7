package org.spinney.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Decimals;
import org.spinney.format.FormatException;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.Arc;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Spine;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.PhraseStructure;

/**
 * Writes one page that needs no network. Each sentence is a line of JSON, which the page's script
 * draws when it comes into view, so the document's text is never parsed as markup.
 */
record HtmlFormatter(int k) implements SentenceFormatter {
  private static String resource(String name) {
    try (InputStream stream = HtmlFormatter.class.getResourceAsStream(name)) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String opening() {
    return resource("page.html")
        + "<style>\n"
        + resource("page.css")
        + "</style>\n</head>\n<body>\n<main>\n";
  }

  @Override
  public String closing() {
    return "</main>\n<script>\n"
        + resource("diagrams.js")
        + resource("page.js")
        + "</script>\n</body>\n</html>\n";
  }

  @Override
  public List<Entry> format(JCas jcas) throws FormatException {
    List<Entry> entries = new ArrayList<>();
    for (CasSentence sentence : CasSentence.all(jcas)) {
      if (!sentence.tokens().isEmpty()) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("text", sentence.annotation().getCoveredText());
        data.put(
            "words",
            sentence.taggedWords().stream()
                .map(
                    word ->
                        Arrays.asList(word.form(), word.upos() == null ? word.xpos() : word.upos()))
                .toList());
        data.put("candidates", candidates(sentence));
        entries.add(
            new Entry(
                List.of(
                    "<section><script type=\"application/json\">"
                        + ScriptJson.of(data)
                        + "</script></section>\n"),
                Heading.NONE));
      }
    }
    return entries;
  }

  private List<Map<String, Object>> candidates(CasSentence sentence) throws FormatException {
    if (ParseLists.derivations().isLatest(sentence)) {
      return list(ParseLists.derivations(), sentence, HtmlFormatter::derivation);
    } else if (ParseLists.constituents().isLatest(sentence)) {
      return list(ParseLists.constituents(), sentence, tree -> Map.of("tree", nested(tree)));
    } else if (ParseLists.dependencies().isLatest(sentence)) {
      return list(ParseLists.dependencies(), sentence, tree -> Map.of("arcs", arcs(tree.arcs())));
    }
    Map<String, Object> annotations = new LinkedHashMap<>(Map.of("arcs", arcs(sentence.arcs())));
    if (!sentence.covered(Constituent.class).isEmpty()) {
      annotations.put("tree", nested(PhraseStructure.require(sentence, "HTML output")));
    }
    return List.of(annotations);
  }

  private <T> List<Map<String, Object>> list(
      ParseLists<T> lists, CasSentence sentence, Function<T, Map<String, Object>> drawing)
      throws FormatException {
    List<Map<String, Object>> candidates = new ArrayList<>();
    for (Ranking.Entry<T> entry :
        lists.require(sentence, "HTML output").entries().stream().limit(Math.max(1, k)).toList()) {
      Map<String, Object> candidate = new TreeMap<>(drawing.apply(entry.tree()));
      candidate.put("probability", rounded(entry.probability()));
      candidate.put(
          "confidence",
          entry.headProbabilities().doubleStream().mapToObj(HtmlFormatter::rounded).toList());
      candidates.add(candidate);
    }
    return candidates;
  }

  /** The page shows no more than three decimals, and all the digits would double its size. */
  private static @Nullable BigDecimal rounded(double probability) {
    return Double.isFinite(probability) ? new BigDecimal(Decimals.fixed(probability, 3)) : null;
  }

  private static List<List<Object>> arcs(List<Arc> arcs) {
    return arcs.stream()
        .map(
            arc ->
                List.<Object>of(
                    arc.head(), arc.dependent(), Objects.requireNonNullElse(arc.label(), "")))
        .toList();
  }

  private static Object nested(ConstituentTree tree) {
    List<Object> node = new ArrayList<>(List.of(tree.label()));
    for (ConstituentTree child : tree.children()) {
      node.add(child.isLeaf() ? child.label() : nested(child));
    }
    return node;
  }

  /**
   * Each tree is its parent, operation, landing node, spine from the root down, and the word that
   * it is drawn at or before.
   */
  private static Map<String, Object> derivation(Derivation derivation) {
    List<List<Object>> trees = new ArrayList<>();
    List<BitSet> yields = derivation.yields();
    for (Derivation.Tree tree : derivation.trees()) {
      int index = trees.size();
      boolean hasSite =
          derivation.hasSpines()
              && tree.parent() != Derivation.NO_PARENT
              && !derivation.isCoordination(tree.parent());
      List<Integer> children =
          derivation.isCoordination(index) ? derivation.children(index) : List.of();
      trees.add(
          List.of(
              tree.parent(),
              tree.operation().code(),
              hasSite
                  ? derivation.trees().get(tree.parent()).spine().nodes().stream()
                      .skip(tree.level())
                      .findFirst()
                      .orElse("")
                  : "",
              spine(tree.spine()),
              children.isEmpty()
                  ? index
                  : yields.get(children.get(Math.min(1, children.size() - 1))).nextSetBit(0)));
    }
    return derivation.hasSpines()
        ? Map.of("derivation", trees, "tree", nested(derivation.derivedTree()))
        : Map.of("derivation", trees);
  }

  private static List<String> spine(Spine spine) {
    List<String> rows = new ArrayList<>(spine.nodes());
    if (spine.isAuxiliary()) {
      String foot = spine.nodes().get(0) + "*";
      String node = rows.get(spine.footLevel());
      rows.set(spine.footLevel(), spine.footLeft() ? foot + " ‹ " + node : node + " › " + foot);
    }
    return rows;
  }
}

package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.spinney.format.ConllSentence;
import org.spinney.format.Deps;
import org.spinney.format.FormatException;
import org.spinney.format.Page;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Spine;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.DocumentPart;
import org.spinney.uima.convert.EnhancedGraphs;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.PhraseStructure;

/** Writes the sentences of a {@link Page}, each with its first {@code k} trees of every kind. */
record HtmlFormatter(int k) implements SentenceFormatter {
  @Override
  public String opening() {
    return Page.opening();
  }

  @Override
  public String closing() {
    return Page.closing();
  }

  @Override
  public List<Entry> format(JCas jcas) throws FormatException {
    List<Entry> entries = new ArrayList<>();
    Optional<String> file = file(jcas);
    for (CasSentence sentence : CasSentence.all(jcas)) {
      if (!sentence.tokens().isEmpty()) {
        Map<String, String> about =
            new HashMap<>(Map.of("text", sentence.annotation().getCoveredText()));
        file.ifPresent(name -> about.put("file", name));
        Optional.ofNullable(sentence.id()).ifPresent(id -> about.put("id", id));
        entries.add(
            new Entry(
                List.of(Page.section(about, sentence.taggedWords(), candidates(sentence))),
                Heading.NONE));
      }
    }
    return entries;
  }

  /** Returns the name of a record, or else of the file on disk that a document is from. */
  private static Optional<String> file(JCas jcas) {
    return DocumentPart.of(jcas)
        .map(part -> part.header().id())
        .or(
            () ->
                jcas.getDocumentAnnotationFs() instanceof DocumentMetaData metadata
                        && metadata.getDocumentUri() != null
                    ? Optional.ofNullable(Origin.continued(metadata))
                        .or(() -> Optional.ofNullable(metadata.getDocumentId()))
                    : Optional.empty());
  }

  private List<Map<String, Object>> candidates(CasSentence sentence) throws FormatException {
    if (ParseLists.derivations().isLatest(sentence)) {
      return list(
          ParseLists.derivations().require(sentence, "HTML output"), HtmlFormatter::derivation);
    }
    Ranking<DependencyTree> dependencies = ParseLists.dependencies().read(sentence);
    Ranking<ConstituentTree> constituents = ParseLists.constituents().read(sentence);
    if (dependencies == null && constituents != null) {
      return list(constituents, tree -> Map.of("tree", nested(tree)));
    }
    List<Map<String, Object>> candidates =
        dependencies == null
            ? List.of(annotated(sentence))
            : list(dependencies, tree -> Map.of("arcs", Page.arcs(tree.arcs())));
    List<DependencyGraph> graphs = EnhancedGraphs.read(sentence, true);
    for (int i = 0; i < Math.min(graphs.size(), candidates.size()); i++) {
      candidates.get(i).put("enhanced", Page.arcs(graphs.get(i)));
    }
    List<ConstituentTree> trees =
        constituents == null
            ? PhraseStructure.find(sentence).stream().toList()
            : constituents.trees().trees();
    for (int i = 0; i < candidates.size() && !trees.isEmpty(); i++) {
      candidates.get(i).put("tree", nested(trees.get(Math.min(i, trees.size() - 1))));
    }
    return candidates;
  }

  /**
   * Returns the arcs of a sentence that has no list, with any graph and confidences of the rows
   * that it was read from.
   */
  private static Map<String, Object> annotated(CasSentence sentence) {
    Map<String, Object> candidate = new TreeMap<>(Map.of("arcs", Page.arcs(sentence.arcs())));
    ConllSentence rows = ConllRows.source(sentence, new Sentence(sentence.taggedWords()));
    if (rows != null) {
      candidate.put("enhanced", Page.arcs(Deps.graph(rows)));
      candidate.put(
          "confidence",
          rows.words().stream()
              .map(row -> Page.rounded(row.headProbability().orElse(Double.NaN)))
              .toList());
    }
    return candidate;
  }

  private <T> List<Map<String, Object>> list(
      Ranking<T> list, Function<T, Map<String, Object>> drawing) {
    List<Map<String, Object>> candidates = new ArrayList<>();
    for (Ranking.Entry<T> entry : list.first(Math.max(1, k)).entries()) {
      Map<String, Object> candidate = new TreeMap<>(drawing.apply(entry.tree()));
      candidate.put("probability", Page.rounded(entry.probability()));
      candidate.put(
          "confidence", entry.headProbabilities().doubleStream().mapToObj(Page::rounded).toList());
      candidates.add(candidate);
    }
    return candidates;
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

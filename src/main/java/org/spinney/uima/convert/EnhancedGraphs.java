package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.spinney.format.FormatException;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;
import org.spinney.uima.type.EnhancedGraph;

/**
 * Converts between enhanced graphs as values, and as DKPro's enhanced arcs with Spinney's {@code
 * EnhancedGraph}s.
 */
public final class EnhancedGraphs {
  private EnhancedGraphs() {}

  /**
   * Makes the first of a list's graphs the sentence's enhanced arcs. The graphs themselves are
   * recorded if they say more than those arcs.
   */
  public static void replace(CasSentence sentence, List<DependencyGraph> graphs) {
    sentence.dependencies().stream()
        .filter(arc -> !Arcs.isBasic(arc))
        .forEach(Dependency::removeFromIndexes);
    forget(sentence);
    List<Token> tokens = sentence.tokens();
    graphs
        .get(0)
        .arcs()
        .forEach(arc -> Arcs.add(sentence.jcas(), tokens, arc, DependencyFlavor.ENHANCED));
    if (graphs.size() > 1 || !graphs.get(0).probabilities().isEmpty()) {
      for (int i = 0; i < graphs.size(); i++) {
        add(sentence, graphs.get(i), i + 1);
      }
    }
  }

  /** Removes the recorded graphs, as when their list is no longer the sentence's. */
  static void forget(CasSentence sentence) {
    // A released type system lacks the type.
    if (isDeclared(sentence)) {
      sentence.covered(EnhancedGraph.class).forEach(EnhancedGraph::removeFromIndexes);
    }
  }

  private static boolean isDeclared(CasSentence sentence) {
    return sentence.jcas().getTypeSystem().getType(EnhancedGraph._TypeName) != null;
  }

  private static void add(CasSentence sentence, DependencyGraph graph, int rank) {
    JCas jcas = sentence.jcas();
    EnhancedGraph added =
        new EnhancedGraph(jcas, sentence.annotation().getBegin(), sentence.annotation().getEnd());
    added.setRank(rank);
    added.setHeads(IntegerArray.create(jcas, graph.arcs().stream().mapToInt(Arc::head).toArray()));
    added.setDependents(
        IntegerArray.create(jcas, graph.arcs().stream().mapToInt(Arc::dependent).toArray()));
    added.setLabels(
        StringArray.create(jcas, graph.arcs().stream().map(Arc::label).toArray(String[]::new)));
    added.setProbabilities(Confidences.array(jcas, new DoubleArrayList(graph.probabilities())));
    added.addToIndexes();
  }

  /**
   * Returns the graph of each tree of a sentence's list that has one, in order of rank. The first
   * is that of its enhanced arcs, whoever made them. There is none unless those arcs reach every
   * token.
   *
   * @param confidence whether to read their probabilities too
   */
  public static List<DependencyGraph> read(CasSentence sentence, boolean confidence)
      throws FormatException {
    List<Arc> arcs = Arcs.read(sentence, false);
    if (arcs.isEmpty()
        || arcs.stream().mapToInt(Arc::dependent).distinct().count() < sentence.tokens().size()) {
      return List.of();
    }
    DependencyGraph first = DependencyGraph.of(arcs);
    List<DependencyGraph> graphs = new ArrayList<>();
    List<EnhancedGraph> recorded =
        isDeclared(sentence) ? sentence.covered(EnhancedGraph.class) : List.of();
    for (EnhancedGraph graph :
        recorded.stream().sorted(Comparator.comparingInt(EnhancedGraph::getRank)).toList()) {
      graphs.add(decode(sentence, graph, confidence));
    }
    return !graphs.isEmpty() && graphs.get(0).arcs().equals(first.arcs()) ? graphs : List.of(first);
  }

  private static DependencyGraph decode(
      CasSentence sentence, EnhancedGraph graph, boolean confidence) throws FormatException {
    IntegerArray heads = graph.getHeads();
    IntegerArray dependents = graph.getDependents();
    StringArray labels = graph.getLabels();
    if (heads == null
        || dependents == null
        || labels == null
        || heads.size() != dependents.size()
        || heads.size() != labels.size()) {
      throw sentence.error("the arrays of its EnhancedGraph need one element for each arc");
    }
    try {
      return new DependencyGraph(
          IntStream.range(0, heads.size())
              .mapToObj(i -> new Arc(heads.get(i), dependents.get(i), labels.get(i)))
              .toList(),
          confidence ? Confidences.values(graph.getProbabilities()) : List.of());
    } catch (IllegalArgumentException e) {
      throw sentence.error("its EnhancedGraph is not valid: " + e.getMessage());
    }
  }
}

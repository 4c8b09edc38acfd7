package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.spinney.format.ConllRow;
import org.spinney.format.FormatException;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;

/**
 * Converts between arcs as values and DKPro's {@code Dependency}. An arc has its dependent's
 * offsets, and a root is a {@code ROOT} arc from the word to itself.
 */
public final class Arcs {

  private Arcs() {}

  /** Adds a basic arc between two of a sentence's tokens, of the subtype that its label has. */
  public static void add(JCas jcas, List<Token> tokens, Arc arc) {
    Token dependent = tokens.get(arc.dependent() - 1);
    int begin = dependent.getBegin();
    int end = dependent.getEnd();
    Dependency dependency =
        arc.head() == 0
            ? new ROOT(jcas, begin, end)
            : (Dependency)
                jcas.getCas().createAnnotation(DependencyTypes.of(jcas, arc.label()), begin, end);
    dependency.setDependent(dependent);
    dependency.setGovernor(arc.head() == 0 ? dependent : tokens.get(arc.head() - 1));
    dependency.setDependencyType(arc.label());
    dependency.setFlavor(DependencyFlavor.BASIC);
    dependency.addToIndexes();
  }

  static List<Arc> read(CasSentence sentence) {
    Object2IntMap<Token> positions = sentence.positions();
    List<Arc> arcs = new ArrayList<>();
    for (Dependency dependency : sentence.dependencies()) {
      int head = positions.getInt(dependency.getGovernor());
      int dependent = positions.getInt(dependency.getDependent());
      if (isBasic(dependency) && head > 0 && dependent > 0) {
        arcs.add(new Arc(head == dependent ? 0 : head, dependent, dependency.getDependencyType()));
      }
    }
    arcs.sort(Comparator.comparingInt(Arc::dependent));
    return arcs;
  }

  /**
   * Makes a tree the sentence's only basic arcs. Enhanced arcs stay only if the tree is unchanged.
   */
  public static void replace(CasSentence sentence, DependencyTree tree) {
    List<Arc> arcs = tree.arcs();
    List<Dependency> old = sentence.dependencies();
    if (!old.isEmpty() && read(sentence).equals(arcs)) {
      return;
    }
    old.forEach(Dependency::removeFromIndexes);
    List<Token> tokens = sentence.tokens();
    arcs.forEach(arc -> add(sentence.jcas(), tokens, arc));
  }

  /** Returns the tree of a sentence's basic arcs, in which a token without a head is a root. */
  public static DependencyTree tree(CasSentence sentence) throws FormatException {
    int[] heads = new int[sentence.tokens().size()];
    String[] labels = new String[heads.length];
    Arrays.fill(labels, "root");
    List<Arc> arcs = read(sentence);
    if (arcs.isEmpty() && heads.length > 1) {
      throw sentence.error("it has no arcs; run a parser first");
    }
    for (Arc arc : arcs) {
      heads[arc.dependent() - 1] = arc.head();
      labels[arc.dependent() - 1] = Objects.requireNonNullElse(arc.label(), ConllRow.NONE);
    }
    if (Heads.wordOnCycle(heads) > 0) {
      throw sentence.error("its arcs form a cycle through word " + Heads.wordOnCycle(heads));
    }
    return new DependencyTree(Heads.of(heads), List.of(labels));
  }

  private static boolean isBasic(Dependency dependency) {
    return dependency.getFlavor() == null || dependency.getFlavor().equals(DependencyFlavor.BASIC);
  }
}

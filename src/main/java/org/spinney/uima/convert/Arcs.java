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
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    add(jcas, tokens, arc, DependencyFlavor.BASIC);
  }

  static void add(JCas jcas, List<Token> tokens, Arc arc, String flavor) {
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
    dependency.setFlavor(flavor);
    dependency.addToIndexes();
  }

  /** Returns the basic arcs between a sentence's tokens, or else all the others. */
  static List<Arc> read(CasSentence sentence, boolean basic) {
    List<Dependency> wanted = new ArrayList<>(sentence.dependencies());
    wanted.removeIf(dependency -> isBasic(dependency) != basic);
    if (wanted.isEmpty()) {
      return List.of();
    }
    Object2IntMap<Token> positions = sentence.positions();
    List<Arc> arcs = new ArrayList<>();
    for (Dependency dependency : wanted) {
      int head = positions.getInt(dependency.getGovernor());
      int dependent = positions.getInt(dependency.getDependent());
      if (head > 0 && dependent > 0) {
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
    EnhancedGraphs.forget(sentence);
    if (!old.isEmpty() && sentence.arcs().equals(arcs)) {
      return;
    }
    old.forEach(Dependency::removeFromIndexes);
    List<Token> tokens = sentence.tokens();
    arcs.forEach(arc -> add(sentence.jcas(), tokens, arc));
  }

  /** Returns the tree of a sentence's basic arcs, in which a token without a head is a root. */
  public static DependencyTree tree(CasSentence sentence) throws FormatException {
    return tree(sentence, sentence.arcs());
  }

  private static DependencyTree tree(CasSentence sentence, List<Arc> arcs) throws FormatException {
    int[] heads = new int[sentence.tokens().size()];
    String[] labels = new String[heads.length];
    Arrays.fill(labels, "root");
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

  /**
   * Returns the basic arcs that an annotator has drawn, which need not make a whole tree.
   * Annotators often leave out the arc of the root, so the only word without a head is the root if
   * no other is.
   */
  public static List<Arc> annotated(CasSentence sentence) throws FormatException {
    List<Arc> arcs = sentence.arcs();
    int size = sentence.tokens().size();
    int[] heads = new int[size + 1];
    for (Arc arc : arcs) {
      if (++heads[arc.dependent()] > 1) {
        throw sentence.error("word " + arc.dependent() + " has two basic heads");
      }
    }
    DependencyTree tree = tree(sentence, arcs);
    return arcs.size() == size - 1 && arcs.stream().noneMatch(arc -> arc.head() == 0)
        ? Stream.concat(arcs.stream(), tree.arcs().stream().filter(arc -> arc.head() == 0)).toList()
        : arcs;
  }

  /** Returns the tree of those arcs, and fails unless every word has one with a label. */
  public static DependencyTree wholeTree(CasSentence sentence) throws FormatException {
    List<Arc> arcs = annotated(sentence);
    Set<Integer> open =
        IntStream.rangeClosed(1, sentence.tokens().size())
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    for (Arc arc : arcs) {
      if (arc.label() == null) {
        throw sentence.error("the arc of word " + arc.dependent() + " has no label");
      }
      open.remove(arc.dependent());
    }
    if (!open.isEmpty()) {
      throw sentence.error("its tree is unfinished: the words " + open + " have no head");
    }
    return tree(sentence, arcs);
  }

  static boolean isBasic(Dependency dependency) {
    return dependency.getFlavor() == null || dependency.getFlavor().equals(DependencyFlavor.BASIC);
  }
}

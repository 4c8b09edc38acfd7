package org.spinney.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.spinney.assembly.EnhancerStage;
import org.spinney.format.FormatException;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.Arcs;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.EnhancedGraphs;
import org.spinney.uima.convert.ParseLists;

/**
 * Reads each sentence's basic arcs, from any parser or treebank of Universal Dependencies, and
 * writes its enhanced graph as {@code Dependency} arcs of the flavour {@code enhanced}, in place of
 * any that were there. It adds no empty nodes.
 */
@ResourceMetaData(name = "Spinney Enhancer")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.DEPENDENCY},
    outputs = {TypeNames.DEPENDENCY, TypeNames.ENHANCED_GRAPH})
public final class Enhancer extends ModelAnnotator<EnhancerStage> {
  /**
   * How many trees of a sentence's list get their graphs. With more than one, each graph is written
   * as an {@code EnhancedGraph}.
   */
  public static final String PARAM_K = GraphParser.PARAM_K;

  /** Whether to write {@code EnhancedGraph}s with the probability of each arc. */
  public static final String PARAM_WRITE_CONFIDENCE = GraphParser.PARAM_WRITE_CONFIDENCE;

  /**
   * Arcs are taken to be of another scheme if the model knows no more than this share of their
   * relations.
   */
  private static final double MIN_KNOWN = 0.9;

  /** A few odd labels in a short document say nothing of its scheme. */
  private static final int MIN_UNKNOWN = 3;

  @ConfigurationParameter(name = PARAM_K, defaultValue = "1")
  private int k;

  @ConfigurationParameter(name = PARAM_WRITE_CONFIDENCE, defaultValue = "false")
  private boolean writeConfidence;

  public Enhancer() {
    super(EnhancerStage::setUp);
  }

  @Override
  boolean isPassedOver(JCas jcas) {
    return jcas.select(Dependency.class).isEmpty();
  }

  @Override
  void process(JCas jcas, EnhancerStage stage) throws IOException {
    List<String> labels = new ArrayList<>();
    for (CasSentence sentence : CasSentence.required(jcas, name())) {
      DependencyTree tree = Arcs.wholeTree(sentence);
      labels.addAll(tree.labels());
      EnhancedGraphs.replace(
          sentence, stage.enhance(new Sentence(sentence.taggedWords()), list(sentence, tree)));
    }
    List<String> unknown = labels.stream().filter(label -> !stage.model().knows(label)).toList();
    if (unknown.size() >= MIN_UNKNOWN && unknown.size() > (1 - MIN_KNOWN) * labels.size()) {
      warnOnce(
          name(),
          "the arcs have labels that the enhancer has not learned, such as '"
              + unknown.get(0)
              + "', so their graphs will be little more than copies");
    }
  }

  /** A list counts only if the arcs are still those of its first tree. */
  private Ranking<DependencyTree> list(CasSentence sentence, DependencyTree tree)
      throws FormatException {
    Ranking<DependencyTree> list =
        k > 1 || writeConfidence ? ParseLists.dependencies().read(sentence) : null;
    return list != null && list.best().tree().equals(tree)
        ? list
        : Ranking.of(name(), new KBest<>(List.of(new Candidate<>(tree, 0))), List.of());
  }
}

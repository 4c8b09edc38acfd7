package org.spinney.enhance;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;

/**
 * The graphs of the trees in a k-best list, whose arcs get their probabilities from the whole list.
 *
 * <p>An arc's share of the list is the sum, over the trees, of the tree's probability times the
 * classifiers' probability of the arc in that tree. A short list misses most ways of being wrong.
 * So for each basic arc that the enhanced arc rests on, the share is multiplied by the parser's own
 * probability of that head, and divided by that head's share of the list.
 */
public final class ListGraphs {
  /** A less probable tree is not worth enhancing for its share. */
  private static final double NEGLIGIBLE = 1e-3;

  private final EnhancerModel model;
  private final Sentence sentence;
  private final List<Weighted> counted;
  private final Map<Arc, Double> shares = new HashMap<>();

  /**
   * One tree of a list.
   *
   * @param probability its probability within the list
   * @param headProbabilities the parser's probability of each word's head, or none
   */
  public record Weighted(DependencyTree tree, double probability, DoubleList headProbabilities) {}

  /** Enhances the trees of a list. */
  public ListGraphs(EnhancerModel model, Sentence sentence, List<Weighted> list) {
    this.model = model;
    this.sentence = sentence;
    counted = list.stream().filter(entry -> entry.probability() >= NEGLIGIBLE).toList();
    for (Weighted entry : counted) {
      for (EnhancerModel.Finding found : model.find(sentence, entry.tree())) {
        shares.merge(found.arc(), entry.probability() * found.probability(), Double::sum);
      }
    }
  }

  /** Returns the graph of one of the trees. */
  public DependencyGraph of(Weighted entry) {
    List<EnhancerModel.Finding> findings = model.find(sentence, entry.tree());
    return new DependencyGraph(
        findings.stream().map(EnhancerModel.Finding::arc).toList(),
        findings.stream().map(found -> probability(found, entry)).toList());
  }

  /** No arc is more probable than a head that it rests on. */
  private double probability(EnhancerModel.Finding found, Weighted entry) {
    double probability = shares.getOrDefault(found.arc(), 0.0);
    double ceiling = 1;
    for (int i = 0; i < found.support().size() && !entry.headProbabilities().isEmpty(); i++) {
      int word = found.support().getInt(i);
      double ofHead = entry.headProbabilities().getDouble(word - 1);
      probability *= ofHead / Math.max(NEGLIGIBLE, share(entry.tree().head(word), word));
      ceiling = Math.min(ceiling, ofHead);
    }
    return Math.min(ceiling, probability);
  }

  private double share(int head, int dependent) {
    return counted.stream()
        .filter(entry -> entry.tree().head(dependent) == head)
        .mapToDouble(Weighted::probability)
        .sum();
  }
}

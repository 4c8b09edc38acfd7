package org.spinney.enhance;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;

/**
 * Makes the enhanced graph of a basic tree, as one treebank would. It is immutable and thread-safe.
 */
public final class EnhancerModel implements Storable {
  /** Its kind of model file. */
  public static final ModelKind<EnhancerModel> KIND =
      new ModelKind<>("enhancer", 1, EnhancerModel.class, EnhancerModel::read);

  private final Set<String> relations;
  private final ArcClassifier classifier;
  private final Speller speller;

  /** An arc as it is written, with the words whose basic arcs it rests on. */
  record Finding(Arc arc, double probability, IntList support) {}

  /** Takes the relations of the treebank's basic trees, without their subtypes. */
  EnhancerModel(Set<String> relations, ArcClassifier classifier, Speller speller) {
    this.relations = Set.copyOf(relations);
    this.classifier = classifier;
    this.speller = speller;
  }

  /**
   * Returns the graph of a tree. Its probabilities are the classifiers', which take the tree to be
   * right.
   */
  public DependencyGraph enhance(Sentence sentence, DependencyTree tree) {
    List<Finding> findings = find(sentence, tree);
    return new DependencyGraph(
        findings.stream().map(Finding::arc).toList(),
        findings.stream().map(Finding::probability).toList());
  }

  /** Returns the arcs of that graph, in its order. */
  List<Finding> find(Sentence sentence, DependencyTree tree) {
    BasicTree basic = new BasicTree(sentence, tree);
    List<Finding> findings = new ArrayList<>();
    for (Link link : Propagation.of(basic, classifier)) {
      Speller.Spelt spelt = speller.spell(basic, link);
      findings.add(
          new Finding(
              new Arc(link.head(), link.dependent(), spelt.label()),
              link.probability() * spelt.probability(),
              link.support()));
    }
    findings.sort(Comparator.comparing(Finding::arc, DependencyGraph.ORDER));
    return findings;
  }

  /** Tells whether the treebank's basic trees had the relation of a label. */
  public boolean knows(String label) {
    return relations.contains(DependencyTree.relation(label));
  }

  private static EnhancerModel read(ModelInput in) {
    return new EnhancerModel(
        Set.copyOf(in.readStrings()), ArcClassifier.read(in), Speller.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(new TreeSet<>(relations));
    classifier.write(out);
    speller.write(out);
  }
}

package org.spinney.enhance;

import java.util.List;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.syntax.DependencyTree;

/**
 * The features of a proposed arc. Most are made twice: with the label of the source arc, and
 * without.
 */
final class ProposalFeatures {
  private static final List<String> MORPHOLOGY =
      List.of("Case", "Number", "Person", "VerbForm", "Voice", "Gender");

  /** So many of a word's dependents are looked at. */
  private static final int MAX_DEPENDENTS = 12;

  private final Features features = new Features(192);
  private final Proposal proposal;
  private final Propagation graph;
  private final BasicTree tree;
  private final int specific;
  private final int general;

  private ProposalFeatures(Proposal proposal, Propagation graph) {
    this.proposal = proposal;
    this.graph = graph;
    tree = graph.tree();
    specific = proposal.rule().from(DependencyTree.relation(proposal.source().label()));
    general = proposal.rule().from("");
  }

  static Features of(Proposal proposal, Propagation graph) {
    ProposalFeatures all = new ProposalFeatures(proposal, graph);
    all.addWords();
    all.addPlaces();
    all.addMorphology();
    all.addRivals();
    all.addDependents();
    return all.features;
  }

  private void addWords() {
    int head = proposal.head();
    int dependent = proposal.dependent();
    int replaced = proposal.replaced();
    add(1, 0);
    add(2, Hash.of(proposal.source().label()));
    add(3, proposal.source().rule().name().hashCode());
    add(4, Hash.of(tree.tag(head), tree.tag(replaced)));
    add(5, Hash.of(tree.tag(dependent), tree.tag(replaced)));
    add(6, Hash.of(tree.tag(head), tree.tag(dependent)));
    add(7, Hash.of(tree.lemma(head)));
    add(8, Hash.of(tree.lemma(dependent)));
    add(9, Hash.of(tree.lemma(replaced)));
    add(10, Hash.of(tree.label(dependent)));
    add(11, Hash.of(tree.label(replaced)));
    add(12, Hash.of(tree.label(head)));
    add(
        13,
        Hash.of(
            Hash.of(tree.label(dependent)),
            Hash.of(tree.label(tree.head(dependent))),
            tree.head(dependent) == replaced ? 1 : 0));
    add(14, Hash.of(Hash.of(tree.label(dependent)), Hash.of(tree.lemma(dependent))));
    add(15, Hash.of(tree.feature(dependent, "PronType")));
    add(
        16,
        Hash.of(Hash.of(tree.lemma(replaced)), count(replaced, "obj") + count(replaced, "iobj")));
  }

  private void addPlaces() {
    int head = proposal.head();
    int dependent = proposal.dependent();
    int replaced = proposal.replaced();
    int order = order();
    add(20, order);
    add(21, Hash.of(order, tree.tag(head), tree.tag(replaced)));
    add(22, Hash.of(order, bucket(proposal.via() - replaced)));
    add(23, Hash.of(order, bucket(dependent - head)));
    add(24, Hash.of(order, Hash.of(tree.lemma(dependent))));
    add(
        25,
        Hash.of(
            order,
            Hash.of(tree.lemma(tree.first(dependent, "case"))),
            Hash.of(tree.lemma(tree.first(dependent, "mark")))));
    add(
        26,
        Hash.of(
            order,
            Hash.of(tree.lemma(tree.first(proposal.via(), "cc"))),
            count(proposal.via(), "punct")));
    add(27, Hash.of(order, Math.min(3, tree.dependents(head).length)));
    add(
        28,
        Hash.of(
            tree.tag(head + 1), tree.is(head + 1 > tree.size() ? 0 : head + 1, "punct") ? 1 : 0));
    add(29, Hash.of(order, Hash.of(tree.lemma(proposal.via() - 1))));
  }

  private int order() {
    int head = proposal.head();
    int dependent = proposal.dependent();
    return (dependent < head ? 1 : 0)
        + (dependent < proposal.replaced() ? 2 : 0)
        + (head < proposal.replaced() ? 4 : 0);
  }

  private static int bucket(int distance) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(distance));
  }

  private void addMorphology() {
    for (int i = 0; i < MORPHOLOGY.size(); i++) {
      String head = tree.feature(proposal.head(), MORPHOLOGY.get(i));
      String dependent = tree.feature(proposal.dependent(), MORPHOLOGY.get(i));
      String replaced = tree.feature(proposal.replaced(), MORPHOLOGY.get(i));
      add(30, Hash.of(i, Hash.of(head), Hash.of(replaced)));
      add(31, Hash.of(i, agreement(head, dependent), agreement(replaced, dependent)));
    }
  }

  private static int agreement(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? 0 : first.equals(second) ? 1 : 2;
  }

  /**
   * A head seldom takes a second subject or object, and the nearer of two arguments is the one that
   * controls.
   */
  private void addRivals() {
    int head = proposal.head();
    int replaced = proposal.replaced();
    int alike = count(head, DependencyTree.relation(proposal.source().label()));
    int subjects = count(head, "nsubj") + count(head, "csubj") + count(head, "expl");
    add(40, Hash.of(alike, order()));
    add(41, Hash.of(subjects, count(head, "obj")));
    add(42, Hash.of(subjects, tree.tag(head), count(head, "cop")));
    add(43, Hash.of(count(replaced, "obj"), count(replaced, "iobj"), count(replaced, "expl")));
    add(44, Hash.of(subjects, alike, count(head, "aux"), count(replaced, "aux")));
    add(
        45,
        Hash.of(
            subjects,
            count(head, "obj"),
            count(head, "xcomp") + count(head, "ccomp"),
            Hash.of(tree.lemma(proposal.dependent()))));
    add(46, Hash.of(count(head, "case"), count(head, "det"), alike, order()));
  }

  /** Returns 1 if the graph so far gives a word a dependent of some relation, and else 0. */
  private int count(int head, String relation) {
    for (Link link : some(head)) {
      if (BasicTree.isOf(link.label(), relation)) {
        return 1;
      }
    }
    return 0;
  }

  private List<Link> some(int head) {
    List<Link> all = graph.from(head);
    return all.size() > MAX_DEPENDENTS ? all.subList(0, MAX_DEPENDENTS) : all;
  }

  private void addDependents() {
    int head = proposal.head();
    int order = order();
    for (Link link : some(head)) {
      int label = Hash.of(link.label());
      add(50, label);
      add(51, Hash.of(label, order, link.dependent() < head ? 1 : 0));
      if (link.label().startsWith("aux") || link.label().equals("mark")) {
        add(52, Hash.of(label, Hash.of(tree.lemma(link.dependent()))));
      }
    }
    for (Link link : some(proposal.replaced())) {
      add(53, Hash.of(Hash.of(link.label()), link.dependent() < proposal.dependent() ? 1 : 0));
    }
  }

  private void add(int template, int value) {
    features.add(Hash.of(specific, template, value));
    features.add(Hash.of(general, template, value));
  }
}

package org.spinney.enhance;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Grows the enhanced graph of one tree. Relative pronouns are settled first. Then each arc, basic
 * or new, proposes further arcs by every {@link Rule}, until no new arc is accepted.
 */
final class Propagation {
  /** Heads times conjuncts times dependents could make a long sentence's graph grow cubically. */
  static final int MAX_PROPOSALS_PER_WORD = 20;

  /** The most arcs between a relative pronoun, or a gap, and the head of its clause. */
  private static final int MAX_DEPTH = 6;

  private final BasicTree tree;
  private final Judge judge;
  private final List<Link> links = new ArrayList<>();
  private final List<List<Link>> byHead = new ArrayList<>();
  private final LongSet pairs = new LongOpenHashSet();
  private final BitSet clausesWithPronoun = new BitSet();
  private int proposalsLeft;

  private Propagation(BasicTree tree, Judge judge) {
    this.tree = tree;
    this.judge = judge;
    proposalsLeft = MAX_PROPOSALS_PER_WORD * tree.size();
    for (int word = 0; word <= tree.size(); word++) {
      byHead.add(new ArrayList<>(0));
    }
  }

  /**
   * Returns the arcs of a tree's graph. No two have the same ends, and every word can be reached
   * from the root.
   */
  static List<Link> of(BasicTree tree, Judge judge) {
    Propagation graph = new Propagation(tree, judge);
    List<Proposal> antecedents = new ArrayList<>();
    for (int word = 1; word <= tree.size(); word++) {
      Link reference = judge.mayRefer(tree, word) ? graph.reference(word) : null;
      graph.add(reference == null ? Link.basic(tree, word) : reference);
      if (reference != null) {
        Link role =
            new Link(
                tree.head(word),
                word,
                tree.label(word),
                word,
                Rule.BASIC,
                reference.probability(),
                reference.support());
        antecedents.add(new Proposal(Rule.ANTECEDENT, role, role.head(), reference.head(), word));
      }
    }
    antecedents.forEach(graph::propose);
    for (int next = 0; next < graph.links.size() && graph.proposalsLeft > 0; next++) {
      graph.extend(graph.links.get(next));
    }
    return graph.links;
  }

  BasicTree tree() {
    return tree;
  }

  /** Returns the arcs so far from a word. */
  List<Link> from(int head) {
    return byHead.get(head);
  }

  /**
   * Returns the arc to a word from the noun that the nearest relative clause around it is about, if
   * it refers to that.
   */
  private @Nullable Link reference(int pronoun) {
    int clause = tree.head(pronoun);
    for (int depth = 0; depth < MAX_DEPTH && clause != 0 && tree.head(clause) != 0; depth++) {
      if (judge.tries(Rule.REFERENCE, tree.label(clause))) {
        Link link =
            judge.decide(
                new Proposal(
                    Rule.REFERENCE, Link.basic(tree, clause), tree.head(clause), pronoun, pronoun),
                this);
        if (link != null) {
          clausesWithPronoun.set(clause);
          return link;
        }
      }
      clause = tree.head(clause);
    }
    return null;
  }

  private void extend(Link link) {
    int head = link.head();
    int dependent = link.dependent();
    if (judge.tries(Rule.SHARED_HEAD, link.label())) {
      forEach(
          dependent,
          BasicTree.CONJUNCT,
          conjunct -> propose(new Proposal(Rule.SHARED_HEAD, link, head, conjunct, conjunct)));
    }
    if (judge.tries(Rule.SHARED_DEPENDENT, link.label())) {
      forEach(
          head,
          BasicTree.CONJUNCT,
          conjunct ->
              propose(new Proposal(Rule.SHARED_DEPENDENT, link, conjunct, dependent, conjunct)));
    }
    if (judge.tries(Rule.CONTROL, link.label())) {
      forEach(
          head, "xcomp", open -> propose(new Proposal(Rule.CONTROL, link, open, dependent, open)));
    }
    if (head != 0
        && link.rule() == Rule.BASIC
        && !clausesWithPronoun.get(dependent)
        && judge.tries(Rule.GAP, link.label())) {
      proposeGaps(link, dependent, 0);
    }
  }

  private void proposeGaps(Link clause, int predicate, int depth) {
    propose(new Proposal(Rule.GAP, clause, predicate, clause.head(), predicate));
    if (depth < MAX_DEPTH) {
      forEach(predicate, "xcomp", inner -> proposeGaps(clause, inner, depth + 1));
      forEach(predicate, "ccomp", inner -> proposeGaps(clause, inner, depth + 1));
    }
  }

  private void forEach(int head, String relation, IntConsumer action) {
    for (int dependent : tree.dependents(head)) {
      if (tree.is(dependent, relation)) {
        action.accept(dependent);
      }
    }
  }

  private void propose(Proposal proposal) {
    if (proposal.head() != proposal.dependent()
        && !pairs.contains(pair(proposal.head(), proposal.dependent()))
        && proposalsLeft-- > 0) {
      Link link = judge.decide(proposal, this);
      if (link != null) {
        add(link);
      }
    }
  }

  private void add(Link link) {
    links.add(link);
    byHead.get(link.head()).add(link);
    pairs.add(pair(link.head(), link.dependent()));
  }

  private static long pair(int head, int dependent) {
    return (long) head << Integer.SIZE | dependent;
  }
}

package org.spinney.enhance;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Set;
import java.util.TreeSet;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * Where a treebank adds arcs at all. Nothing else is proposed, which spares the classifier most of
 * its work.
 *
 * @param contexts the rules that have led to arcs, each with the label that it started from
 * @param pronouns the forms that have been relative pronouns, in lower case
 */
record Scope(IntSet contexts, Set<String> pronouns) implements Storable {
  boolean tries(Rule rule, String label) {
    return contexts.contains(rule.from(label));
  }

  boolean mayRefer(BasicTree tree, int word) {
    return tree.feature(word, "PronType").contains("Rel") || pronouns.contains(tree.form(word));
  }

  static Scope read(ModelInput in) {
    return new Scope(new IntOpenHashSet(in.readInts()), Set.copyOf(in.readStrings()));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeInts(contexts.intStream().sorted().toArray());
    out.writeStrings(new TreeSet<>(pronouns));
  }
}

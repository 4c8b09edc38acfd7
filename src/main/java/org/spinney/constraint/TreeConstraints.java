package org.spinney.constraint;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Models;
import org.spinney.store.Storable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

/**
 * What the trees of a treebank never do, though a parser that scores small parts would: give a verb
 * two subjects, or let a comma cross an arc. It is immutable and thread-safe.
 */
public final class TreeConstraints implements Storable {
  /** The kind of file that holds this model. */
  public static final ModelKind<TreeConstraints> KIND =
      new ModelKind<>("constraints", 1, TreeConstraints.class, TreeConstraints::read);

  /** Rules out nothing. */
  public static final TreeConstraints NONE = new TreeConstraints(List.of(), Set.of());

  private final List<LabelRule> rules;
  private final RuleTable table;
  private final Set<String> punctuationTags;

  TreeConstraints(List<LabelRule> rules, Set<String> punctuationTags) {
    this.rules = List.copyOf(rules);
    table = new RuleTable(rules);
    this.punctuationTags = Set.copyOf(punctuationTags);
  }

  /** Returns the constraints that lie beside some models. Older models have none. */
  public static TreeConstraints load(Models models) throws IOException {
    return models.findBeside(KIND, ModelKind.DEFAULT_VARIANT).orElse(NONE);
  }

  /** Returns these constraints without those that some further trees break more than once. */
  public TreeConstraints relaxedFor(List<Parsed<DependencyTree>> trees) {
    return ConstraintLearner.relax(rules, punctuationTags, trees);
  }

  /** Returns the labels that a head takes at most once, sorted. */
  public List<String> uniqueLabels() {
    return rules.stream()
        .map(LabelRule::label)
        .filter(label -> table.excludes(label, label))
        .toList();
  }

  /** Returns the tags of the words that have no dependents and cross no arc, sorted. */
  public List<String> punctuationTags() {
    return punctuationTags.stream().sorted().toList();
  }

  /** Returns what keeps the punctuation of a sentence in its place, except for some given arcs. */
  public Punctuation punctuation(Sentence sentence, List<Arc> given) {
    BitSet marks = new BitSet();
    for (int word = 1; word <= sentence.size(); word++) {
      marks.set(word, punctuationTags.contains(LabelRule.tag(sentence.word(word))));
    }
    BitSet fixed = new BitSet();
    for (Arc arc : given) {
      fixed.set(arc.dependent());
      marks.clear(arc.head());
      marks.clear(arc.dependent());
    }
    return new Punctuation(marks, fixed);
  }

  /**
   * Returns a tree with the labels of highest score that are allowed together. It breaks a
   * constraint only where the choices leave no other way.
   *
   * @param tree has the best label of each arc on its own
   * @param choices gives a word's labels; it is asked only where a constraint is broken
   */
  public DependencyTree relabel(
      Sentence sentence, DependencyTree tree, IntFunction<List<ScoredLabel>> choices) {
    return new JointLabelling(table, sentence, tree).relabel(choices);
  }

  /** Tells whether a tree breaks no constraint. */
  public boolean admits(Sentence sentence, DependencyTree tree) {
    return admitsLabels(sentence, tree) && punctuation(sentence, List.of()).isInPlace(tree.heads());
  }

  /** Tells whether a tree breaks no constraint on labels. */
  public boolean admitsLabels(Sentence sentence, DependencyTree tree) {
    return rules.isEmpty() || new JointLabelling(table, sentence, tree).isAllowed();
  }

  private static TreeConstraints read(ModelInput in) {
    return new TreeConstraints(in.readAll(LabelRule::read), Set.copyOf(in.readStrings()));
  }

  /** Writes the rule of each label, and then the tags of punctuation. */
  @Override
  public void write(ModelOutput out) {
    out.writeAll(rules);
    out.writeStrings(punctuationTags());
  }
}

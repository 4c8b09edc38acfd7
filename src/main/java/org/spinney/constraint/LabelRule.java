package org.spinney.constraint;

import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Word;

/**
 * What a treebank rules out for the arcs of one label.
 *
 * @param tags the tags that the dependent never has
 * @param sides the sides of its head that it is never on
 * @param dependents the labels of arcs that never hang from it
 * @param siblings the labels that its head never has as well; this one too, if it is taken once
 */
record LabelRule(
    String label, Set<String> tags, Set<String> sides, Set<String> dependents, Set<String> siblings)
    implements Storable {
  static final String LEFT = "left";
  static final String RIGHT = "right";

  LabelRule {
    tags = Set.copyOf(tags);
    sides = Set.copyOf(sides);
    dependents = Set.copyOf(dependents);
    siblings = Set.copyOf(siblings);
  }

  /** Returns a word's tag as the rules name it. */
  static String tag(Word word) {
    String upos = word.upos();
    return upos != null ? upos : Objects.requireNonNullElse(word.xpos(), "");
  }

  static String side(int head, int dependent) {
    return dependent < head ? LEFT : RIGHT;
  }

  static LabelRule read(ModelInput in) {
    return new LabelRule(in.readString(), readSet(in), readSet(in), readSet(in), readSet(in));
  }

  private static Set<String> readSet(ModelInput in) {
    return Set.copyOf(in.readStrings());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(label);
    Stream.of(tags, sides, dependents, siblings).map(TreeSet::new).forEach(out::writeStrings);
  }
}

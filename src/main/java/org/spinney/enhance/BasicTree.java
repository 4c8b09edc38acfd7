package org.spinney.enhance;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.Objects;
import org.spinney.learn.Hash;
import org.spinney.learn.Spelling;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * A sentence with its basic tree, as the enhancer's rules and features ask about it. Position 0 is
 * the root.
 */
final class BasicTree {
  static final String CONJUNCT = "conj";

  private static final Word ROOT = Word.of("");

  private final Sentence sentence;
  private final DependencyTree tree;
  private final int[][] dependents;

  BasicTree(Sentence sentence, DependencyTree tree) {
    if (sentence.size() != tree.size()) {
      throw new IllegalArgumentException(
          "the tree has " + tree.size() + " words, and the sentence " + sentence.size());
    }
    this.sentence = sentence;
    this.tree = tree;
    dependents = tree.heads().dependents();
  }

  int size() {
    return tree.size();
  }

  int head(int word) {
    return tree.head(word);
  }

  String label(int word) {
    return word == 0 ? "" : tree.label(word);
  }

  /** Tells whether a word's label is a relation, or one of its subtypes. */
  boolean is(int word, String relation) {
    return isOf(label(word), relation);
  }

  static boolean isOf(String label, String relation) {
    return label.startsWith(relation)
        && (label.length() == relation.length() || label.charAt(relation.length()) == ':');
  }

  /** Returns a word's dependents from left to right. The caller must not change them. */
  int[] dependents(int word) {
    return dependents[word];
  }

  Word word(int position) {
    return position < 1 || position > size() ? ROOT : sentence.word(position);
  }

  /** Returns a word's form in lower case. */
  String form(int word) {
    return Spelling.lowerCase(Spelling.normalize(word(word).form()));
  }

  /** Returns its lemma in lower case, or its form if it has none. */
  String lemma(int word) {
    String lemma = word(word).lemma();
    return lemma == null ? form(word) : Spelling.lowerCase(Spelling.normalize(lemma));
  }

  int tag(int word) {
    return Hash.of(word(word).upos());
  }

  /** Returns the value of one of a word's morphological features, or the empty string. */
  String feature(int word, String name) {
    String features = Objects.requireNonNullElse(word(word).features(), "");
    for (int at = features.indexOf(name); at >= 0; at = features.indexOf(name, at + 1)) {
      int value = at + name.length() + 1;
      if ((at == 0 || features.charAt(at - 1) == '|') && features.startsWith("=", value - 1)) {
        int end = features.indexOf('|', value);
        return features.substring(value, end < 0 ? features.length() : end);
      }
    }
    return "";
  }

  /** Returns a word's first dependent of a relation, or 0. */
  int first(int word, String relation) {
    for (int dependent : dependents[word]) {
      if (is(dependent, relation)) {
        return dependent;
      }
    }
    return 0;
  }
}

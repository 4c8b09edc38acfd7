package org.spinney.tag;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/** Finds the parts of a verb's clause in a tree of Universal Dependencies. Words count from 1. */
final class Clauses {
  /** The position of a part that a clause lacks. */
  static final int NONE = 0;

  private static final Set<String> HELPERS = Set.of("aux", "cop");
  private static final Set<String> SUBJECTS = Set.of("nsubj", "csubj");

  private final Sentence sentence;
  private final DependencyTree tree;
  private final int[][] dependents;

  Clauses(Sentence sentence, DependencyTree tree) {
    this.sentence = sentence;
    this.tree = tree;
    dependents = tree.heads().dependents();
  }

  Word word(int position) {
    return sentence.word(position);
  }

  String relation(int word) {
    return DependencyTree.relation(tree.label(word));
  }

  /** Returns the relations of a word's dependents. */
  List<String> relationsUnder(int word) {
    return IntStream.of(dependents[word]).mapToObj(this::relation).toList();
  }

  /**
   * Tells whether a word is a verb at the root, with an active subject and nothing that helps it.
   */
  boolean isLoneMainVerb(int word) {
    return tree.head(word) == 0
        && "VERB".equals(word(word).upos())
        && IntStream.of(dependents[word]).anyMatch(other -> "nsubj".equals(tree.label(other)))
        && relationsUnder(word).stream()
            .noneMatch(relation -> HELPERS.contains(relation) || relation.equals("mark"));
  }

  /** Returns the word that a verb helps, or else the verb itself. */
  int predicate(int verb) {
    return HELPERS.contains(relation(verb)) && tree.head(verb) != 0 ? tree.head(verb) : verb;
  }

  /** Returns the next auxiliary or copula of a verb's clause, or else its predicate. */
  int governed(int verb) {
    int predicate = predicate(verb);
    return IntStream.of(dependents[predicate])
        .filter(other -> other > verb && HELPERS.contains(relation(other)))
        .findFirst()
        .orElse(predicate);
  }

  /**
   * Returns the word that a verb agrees with. That is its subject, which conjuncts share, or the
   * noun that a relative pronoun stands for.
   */
  int controller(int verb) {
    int predicate = predicate(verb);
    while (subject(predicate) == NONE
        && relation(predicate).equals("conj")
        && tree.head(predicate) != 0) {
      predicate = tree.head(predicate);
    }
    int subject = subject(predicate);
    return subject != NONE && isRelativePronoun(subject) && relation(predicate).equals("acl")
        ? tree.head(predicate)
        : subject;
  }

  /** A clause that is itself a predicate has an outer subject too, which comes first. */
  private int subject(int predicate) {
    return IntStream.of(dependents[predicate])
        .filter(dependent -> SUBJECTS.contains(relation(dependent)))
        .reduce(NONE, (first, second) -> second);
  }

  private boolean isRelativePronoun(int word) {
    return Tag.of(word(word)).featureList().contains("PronType=Rel");
  }
}

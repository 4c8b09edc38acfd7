package org.spinney.spinal.extract;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.spinney.pcfg.HeadRules;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Proposition;

/** What PropBank and the head table say of a phrase: its head, its conjuncts, and what adjoins. */
final class Predicates {
  private static final HeadRules HEADS =
      HeadRules.included(Predicates.class, "spinal.rules").before(HeadRules.collins());

  private final List<Proposition> propositions;
  private final RaisingVerbs listed;

  Predicates(Phrase tree, List<Proposition> propositions) {
    listed = new RaisingVerbs(tree);
    this.propositions = propositions;
  }

  private List<Bracket> arguments(Phrase verb) {
    return propositions.stream()
        .filter(proposition -> proposition.predicate() == verb.begin())
        .flatMap(proposition -> proposition.arguments().stream())
        .toList();
  }

  /**
   * Returns the head child. A verb with a verb phrase beside it is an auxiliary, unless that is its
   * argument.
   */
  Phrase head(Phrase phrase) {
    List<Phrase> overt = preferring(phrase.children(), child -> !child.isEmpty());
    List<Phrase> candidates = preferring(overt, child -> !child.isPunctuation());
    for (Phrase child : candidates) {
      if (phrase.is("VP")
          && child.isVerb()
          && candidates.stream()
              .anyMatch(
                  other -> other.is("VP") && arguments(child).stream().anyMatch(other::isInside))) {
        return child;
      }
    }
    if (phrase.is("S") && candidates.stream().noneMatch(child -> child.is("VP"))) {
      candidates = preferring(candidates, child -> child.hasFunction("PRD"));
    }
    return candidates.get(
        HEADS.headChild(
            new ConstituentTree(
                phrase.category(),
                candidates.stream()
                    .map(child -> new ConstituentTree(child.category(), List.of()))
                    .toList())));
  }

  private static List<Phrase> preferring(List<Phrase> phrases, Predicate<Phrase> test) {
    return phrases.stream().anyMatch(test) ? phrases.stream().filter(test).toList() : phrases;
  }

  /**
   * Returns the children that are coordinated predicates (section 5.3.4), or else the head alone.
   */
  List<Phrase> conjuncts(Phrase phrase) {
    Phrase head = head(phrase);
    if (!phrase.isClause() && !phrase.is("VP")) {
      return List.of(head);
    }
    Predicate<Phrase> alike =
        head.isClause()
            ? Phrase::isClause
            : head.isVerb() ? Phrase::isVerb : child -> head.is("VP") && child.is("VP");
    List<Phrase> conjuncts =
        phrase.children().stream().filter(alike).filter(child -> !child.isEmpty()).toList();
    boolean connected =
        conjuncts.size() > 1
            && phrase.children().stream()
                .anyMatch(
                    child ->
                        isConnective(child, head)
                            && child.begin() >= conjuncts.get(0).end()
                            && child.end() <= conjuncts.get(conjuncts.size() - 1).begin());
    boolean juxtaposed =
        conjuncts.size() > 1
            && !head.isVerb()
            && conjuncts.stream().allMatch(child -> child.is(head.category()));
    return connected || juxtaposed ? conjuncts : List.of(head);
  }

  private static boolean isConnective(Phrase child, Phrase head) {
    return child.is("CC") || child.is("CONJP") || (head.isVerb() && child.is("SYM"));
  }

  /**
   * Returns the complement of a raising or passive ECM verb (section 5.3.3), or null. One argument
   * of such a verb lies on both sides of it, or has a trace for the subject that the verb has no
   * role for. Others are known by name.
   */
  @Nullable Phrase raisedFrom(Phrase verb, Phrase verbPhrase) {
    List<Bracket> core =
        arguments(verb).stream().filter(argument -> argument.label().matches("ARG\\d.*")).toList();
    List<String> before =
        core.stream()
            .filter(argument -> argument.end() <= verb.begin())
            .map(Bracket::label)
            .toList();
    for (Phrase child : verbPhrase.children()) {
      Optional<Bracket> role = core.stream().filter(child::isInside).findFirst();
      if (role.isPresent()
          && child.begin() > verb.begin()
          && !child.isEmpty()
          && (child.is("S") || child.is("ADJP"))) {
        boolean trace =
            child.children().stream()
                .anyMatch(
                    subject ->
                        subject.hasFunction("SBJ")
                            && subject.isEmpty()
                            && subject.terminals().get(0).word().form().matches("\\*-\\d+"));
        boolean soleRole = core.stream().noneMatch(argument -> argument.end() <= child.begin());
        if (before.contains(role.get().label())
            || (trace && soleRole)
            || listed.raises(verb, child)) {
          return child;
        }
      }
    }
    return null;
  }

  /**
   * Tells whether a parenthetical's verb reports the clause around it: by PropBank, or since it has
   * no complement of its own.
   */
  boolean reports(Phrase parenthetical, Phrase verb) {
    if (!parenthetical.is("PRN")
        || !verb.isVerb()
        || parenthetical.children().stream()
            .noneMatch(child -> child.is("S") || child.is("SINV"))) {
      return false;
    }
    boolean argumentOutside =
        arguments(verb).stream()
            .anyMatch(
                argument ->
                    argument.label().equals("ARG1")
                        && (argument.end() <= parenthetical.begin()
                            || argument.begin() >= parenthetical.end()));
    boolean bare =
        parenthetical.nodes().stream()
            .filter(node -> node.is("VP") && node.children().contains(verb))
            .anyMatch(
                node ->
                    node.children().stream()
                        .allMatch(child -> child.equals(verb) || child.isEmpty()));
    return argumentOutside || bare;
  }
}

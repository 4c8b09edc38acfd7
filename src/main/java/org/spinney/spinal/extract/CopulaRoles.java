package org.spinney.spinal.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.Proposition;

/**
 * Gives "be" the arguments that early releases of PropBank lack, from function tags (section
 * 5.3.1).
 */
final class CopulaRoles {
  private static final Set<String> FORMS =
      Set.of("be", "am", "is", "are", "was", "were", "been", "being", "'m", "'s", "'re");

  private CopulaRoles() {}

  /** Returns some propositions, and one more for each copula that has none. */
  static List<Proposition> addTo(List<Proposition> given, Phrase tree) {
    List<Proposition> all = new ArrayList<>(given);
    visit(tree, null, all);
    return all;
  }

  private static void visit(Phrase phrase, @Nullable Phrase subjectAbove, List<Proposition> all) {
    Phrase subject = find(phrase, child -> child.hasFunction("SBJ")).orElse(subjectAbove);
    Optional<Phrase> copula =
        find(phrase, child -> child.isVerb() && FORMS.contains(Spelling.fold(child.word().form())));
    Optional<Phrase> complement = find(phrase, child -> child.hasFunction("PRD"));
    if (subject != null
        && copula.isPresent()
        && complement.isPresent()
        && all.stream().noneMatch(known -> known.predicate() == copula.get().begin())) {
      all.add(
          new Proposition(
              copula.get().begin(),
              List.of(role("ARG0", subject), role("ARG1", complement.get()))));
    }
    phrase.children().forEach(child -> visit(child, subject, all));
  }

  private static Optional<Phrase> find(Phrase phrase, Predicate<Phrase> test) {
    return phrase.children().stream().filter(test).findFirst();
  }

  private static Bracket role(String label, Phrase phrase) {
    return new Bracket(label, phrase.begin(), phrase.end());
  }
}

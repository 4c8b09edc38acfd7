package org.spinney.spinal.extract;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.format.PropBankTree;
import org.spinney.spinal.Link;
import org.spinney.spinal.Linkage;
import org.spinney.spinal.Step;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Proposition;

/**
 * What one sentence gives an LTAG-spinal treebank.
 *
 * @param derivation with the tree's empty elements; null if the sentence is skipped
 * @param reason why it is skipped, and otherwise empty
 * @param rawSpines each word's elementary tree before normalisation
 * @param propositions those given, and those made for "be"
 */
public record Extraction(
    @Nullable Derivation derivation,
    String reason,
    List<String> rawSpines,
    List<Proposition> propositions) {
  /** The most terminals in a sentence. */
  public static final int MAX_TERMINALS = Derivation.MAX_DEPTH;

  /** Runs all the rounds of section 5.3 on a sentence, which may have no propositions. */
  public static Extraction of(PropBankTree sentence) {
    Phrase tree = Phrase.of(sentence.tree());
    if (tree == null || tree.isEmpty()) {
      return skipped("it has no words");
    }
    List<Phrase> terminals = tree.terminals();
    if (terminals.size() > MAX_TERMINALS) {
      return skipped("it has more than " + MAX_TERMINALS + " words");
    }
    if (tree.nodes().stream().anyMatch(Phrase::isGapped)) {
      return skipped("it has gapping, whose deleted predicate has no trace");
    }
    List<Proposition> propositions = CopulaRoles.addTo(sentence.propositions(), tree);
    propositions.stream()
        .filter(proposition -> terminals.get(proposition.predicate()).isVerb())
        .flatMap(proposition -> proposition.arguments().stream())
        .forEach(argument -> Integration.apply(tree, argument));
    Link[] links = new Link[terminals.size()];
    String[] rawSpines = new String[links.length];
    new Projector(new Predicates(tree, propositions))
        .project(tree)
        .link(
            Step.ATTACH,
            Derivation.NO_PARENT,
            0,
            (projection, link) -> {
              links[projection.anchor().begin()] = link;
              rawSpines[projection.anchor().begin()] = projection.rawSpine();
            });
    Derivation derivation = new Linkage(List.of(links)).derivation();
    return derivation.derivedTree().sentence().equals(derivation.sentence())
        ? new Extraction(derivation, "", List.of(rawSpines), propositions)
        : skipped(
            "its adjunctions and coordinations overlap in a way that LTAG-spinal cannot derive");
  }

  private static Extraction skipped(String reason) {
    return new Extraction(null, reason, List.of(), List.of());
  }
}

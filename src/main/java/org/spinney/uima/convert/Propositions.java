package org.spinney.uima.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.Proposition;

/** Writes propositions as DKPro's {@code SemPred}, {@code SemArg} and {@code SemArgLink}. */
public final class Propositions {
  private Propositions() {}

  /** Replaces a sentence's predicates and arguments. A link's role is its argument's label. */
  public static void replace(CasSentence sentence, List<Proposition> propositions) {
    sentence.covered(SemPred.class).forEach(SemPred::removeFromIndexes);
    sentence.covered(SemArg.class).forEach(SemArg::removeFromIndexes);
    JCas jcas = sentence.jcas();
    List<Token> tokens = sentence.tokens();
    for (Proposition proposition : propositions) {
      Token verb = tokens.get(proposition.predicate());
      SemPred predicate = new SemPred(jcas, verb.getBegin(), verb.getEnd());
      predicate.setCategory(Objects.requireNonNullElse(verb.getLemmaValue(), verb.getText()));
      predicate.setArguments(
          FSArray.create(
              jcas,
              proposition.arguments().stream()
                  .map(argument -> link(jcas, tokens, argument))
                  .toArray(SemArgLink[]::new)));
      predicate.addToIndexes();
    }
  }

  private static SemArgLink link(JCas jcas, List<Token> tokens, Bracket span) {
    SemArg argument =
        new SemArg(jcas, tokens.get(span.begin()).getBegin(), tokens.get(span.end() - 1).getEnd());
    argument.addToIndexes();
    SemArgLink link = new SemArgLink(jcas);
    link.setRole(span.label());
    link.setTarget(argument);
    return link;
  }
}

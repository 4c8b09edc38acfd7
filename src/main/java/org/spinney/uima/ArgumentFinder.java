package org.spinney.uima;

import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.spinney.format.FormatException;
import org.spinney.spinal.arguments.ArgumentRules;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.Propositions;
import org.spinney.uima.type.ParseList;

/**
 * Finds the arguments of English verbs in each sentence's chosen derivation, and writes them as
 * {@code SemPred} and {@code SemArg} in place of those that were there. A link's role names the
 * path that led to it.
 */
@ResourceMetaData(name = "Spinney Argument Finder")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.PARSE_LIST},
    outputs = {TypeNames.SEM_PRED, TypeNames.SEM_ARG})
public final class ArgumentFinder extends TreeReadingAnnotator {
  public ArgumentFinder() {
    super(ParseList.class);
  }

  @Override
  void annotate(CasSentence sentence) throws FormatException {
    Propositions.replace(
        sentence,
        ArgumentRules.find(
            ParseLists.derivations().require(sentence, "ArgumentFinder").best().tree()));
  }
}

package org.spinney.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.IOException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.spinney.pcfg.HeadRules;
import org.spinney.uima.convert.Arcs;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.PhraseStructure;

/**
 * Turns each sentence's {@code Constituent}s, from any parser or treebank, into {@code Dependency}
 * arcs by head rules. An arc's label is that of the largest phrase that its dependent heads.
 */
@ResourceMetaData(name = "Spinney Dependency Converter")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.CONSTITUENT},
    outputs = TypeNames.DEPENDENCY)
public final class DependencyConverter extends TreeReadingAnnotator {
  /** A file of head rules to use instead of Collins's. */
  public static final String PARAM_HEAD_RULES_LOCATION = "headRulesLocation";

  @ConfigurationParameter(name = PARAM_HEAD_RULES_LOCATION, mandatory = false)
  private @Nullable String headRulesLocation;

  private HeadRules rules;

  public DependencyConverter() {
    super(Constituent.class);
  }

  @Override
  void configure() throws IOException {
    rules = HeadRules.load(headRulesLocation);
  }

  @Override
  void annotate(CasSentence sentence) throws IOException {
    Arcs.replace(
        sentence, rules.dependencies(PhraseStructure.require(sentence, "DependencyConverter")));
  }
}

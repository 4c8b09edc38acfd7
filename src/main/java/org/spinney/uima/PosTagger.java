package org.spinney.uima;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.spinney.assembly.TaggerStage;
import org.spinney.syntax.Sentence;
import org.spinney.tag.ForeignTags;
import org.spinney.tag.TagScheme;
import org.spinney.tag.TaggerModel;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.Tags;
import org.spinney.uima.convert.Tagsets;

/** Gives each token the part of speech, morphological features and lemma that it lacks. */
@ResourceMetaData(name = "Spinney POS Tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {TypeNames.POS, TypeNames.MORPHOLOGY, TypeNames.LEMMA})
public final class PosTagger extends TagReadingAnnotator<TaggerStage> {
  /** Whether to predict all tags and lemmas, in place of those that the tokens have. */
  public static final String PARAM_RETAG = "retag";

  @ConfigurationParameter(name = PARAM_RETAG, defaultValue = "false")
  private boolean retag;

  private boolean keptTags;

  public PosTagger() {
    super(TaggerStage::setUp);
  }

  @Override
  List<Tagsets.Tagset> tagsets(TaggerStage stage) {
    TaggerModel model = stage.model();
    return List.of(
        new Tagsets.Tagset(TypeNames.POS, "xpos", model.tagset().xposTags()),
        new Tagsets.Tagset(TypeNames.POS, "upos", model.tagset().uposTags()));
  }

  @Override
  boolean keptTags() {
    return keptTags;
  }

  @Override
  void process(JCas jcas, TaggerStage stage) throws IOException {
    TaggerModel model = stage.model();
    Tags tags = new Tags(jcas);
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    List<Sentence> document = CasSentence.words(sentences);
    ForeignTags foreign = retag ? ForeignTags.NONE : foreignTags(model.scheme(), document);
    Tagsets.notePrediction(jcas, getClass(), retag ? List.of() : document);
    int predicted = 0;
    List<Sentence> results = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      Sentence given = retag ? document.get(i).untagged() : document.get(i);
      Sentence own = foreign.hide(given);
      predicted += model.lacksTags(own) ? 1 : 0;
      Sentence tagged = stage.tag(own);
      results.add(tagged);
      if (retag || !tagged.equals(given)) {
        tags.update(sentences.get(i).tokens(), document.get(i), foreign.restore(given, tagged));
      }
    }
    if (retag || TagScheme.isUntagged(document)) {
      model.scheme().noteOwn(results);
    }
    // Even in a treebank, some short sentences have no features.
    keptTags = 2 * predicted < sentences.size();
  }
}

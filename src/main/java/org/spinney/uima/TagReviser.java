package org.spinney.uima;

import java.io.IOException;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.spinney.assembly.ReviserStage;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.Arcs;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.Tags;
import org.spinney.uima.convert.Tagsets;

/**
 * Corrects the predicted tags and lemmas of verbs by each sentence's tree. It leaves a document
 * alone if that came with any tag or lemma of its own.
 */
@ResourceMetaData(name = "Spinney Tag Reviser")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.DEPENDENCY},
    outputs = {TypeNames.POS, TypeNames.MORPHOLOGY, TypeNames.LEMMA})
public final class TagReviser extends ModelAnnotator<ReviserStage> {
  public TagReviser() {
    super(ReviserStage::setUp);
  }

  @Override
  void process(JCas jcas, ReviserStage stage) throws IOException {
    if (stage.model() == null || !Tagsets.areAllPredicted(jcas)) {
      return;
    }
    Tags tags = new Tags(jcas);
    for (CasSentence sentence : CasSentence.required(jcas, name())) {
      Sentence words = new Sentence(sentence.taggedWords());
      tags.update(sentence.tokens(), words, stage.revise(words, Arcs.wholeTree(sentence)));
    }
  }
}

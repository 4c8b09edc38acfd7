package org.spinney.uima;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.spinney.assembly.LinearStage;
import org.spinney.assembly.Settings;
import org.spinney.assembly.Setup;
import org.spinney.syntax.Sentence;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.Tagsets;

/** A graph-based parser whose model is linear, and reads the tags that its input has. */
public abstract class LinearParser extends GraphParser<LinearStage> {
  private boolean warnedOfMissingTags;

  LinearParser(Function<Settings, Setup<LinearStage>> setUp) {
    super(setUp);
  }

  @Override
  List<Tagsets.Tagset> tagsets(LinearStage stage) {
    return List.of(relations(stage.parser().labels()));
  }

  @Override
  void process(JCas jcas, LinearStage stage) throws IOException {
    List<CasSentence> sentences = CasSentence.required(jcas, name());
    List<Sentence> words = inOwnScheme(jcas, sentences);
    for (int i = 0; i < sentences.size(); i++) {
      warnIfUntagged(words.get(i));
      writeDependencies(sentences.get(i), words.get(i), stage.list(), stage::parse);
    }
  }

  private void warnIfUntagged(Sentence sentence) {
    if (!warnedOfMissingTags
        && sentence.word(1).upos() == null
        && sentence.word(1).xpos() == null) {
      getLogger()
          .warn(
              "{} has no tagger beside its model, and parses tokens without parts of speech badly",
              name());
      warnedOfMissingTags = true;
    }
  }
}

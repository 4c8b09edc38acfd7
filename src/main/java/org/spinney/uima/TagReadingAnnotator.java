package org.spinney.uima;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Settings;
import org.spinney.assembly.Setup;
import org.spinney.assembly.Stage;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.Sentence;
import org.spinney.tag.ForeignTags;
import org.spinney.tag.TagScheme;
import org.spinney.tag.TaggerModel;
import org.spinney.uima.convert.CasSentence;

/**
 * An engine whose model reads tags. It shows the model only tags of the scheme that it learned,
 * which is that of the tagger beside it, and leaves any others in the document as they are.
 */
public abstract class TagReadingAnnotator<M extends Stage> extends ModelAnnotator<M> {
  /**
   * Which of the document's tags are of another scheme than the model's: auto, to decide for each
   * document; none; or any of upos, xpos and features, joined by +.
   */
  public static final String PARAM_FOREIGN_TAGS = "foreignTags";

  @ConfigurationParameter(name = PARAM_FOREIGN_TAGS, defaultValue = "auto")
  private String foreignTags;

  private final Map<Models, @Nullable TaggerModel> taggers = new HashMap<>();
  private @Nullable ForeignTags declared;

  TagReadingAnnotator(Function<Settings, Setup<M>> setUp) {
    super(setUp);
  }

  @Override
  void configure() {
    super.configure();
    declared = ForeignTags.declared(foreignTags).orElse(null);
  }

  /**
   * Returns the tags of a document that a scheme lacks, unless the user has said which they are.
   */
  final ForeignTags foreignTags(TagScheme scheme, List<Sentence> document) {
    if (declared != null) {
      return declared;
    }
    ForeignTags found = scheme.foreignTags(document);
    if (!found.columns().isEmpty()) {
      warnOnce(PARAM_FOREIGN_TAGS, found.warning() + "; foreignTags=none overrules that");
    }
    return found;
  }

  /**
   * Returns the words of a document's sentences, with the tagger's tags for those that are foreign
   * or missing.
   */
  final List<Sentence> inOwnScheme(JCas jcas, List<CasSentence> sentences) throws IOException {
    List<Sentence> given = CasSentence.words(sentences);
    TaggerModel tagger = tagger(models(jcas));
    if (tagger == null) {
      return declared == null ? given : given.stream().map(declared::hide).toList();
    }
    return given.stream().map(foreignTags(tagger.scheme(), given)::hide).map(tagger::tag).toList();
  }

  private @Nullable TaggerModel tagger(Models models) throws IOException {
    if (!taggers.containsKey(models)) {
      taggers.put(
          models, models.findBeside(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT).orElse(null));
    }
    return taggers.get(models);
  }
}

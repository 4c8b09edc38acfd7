package org.spinney.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;
import org.spinney.tag.ScoredTags;

/**
 * Splits the tokens that other segmenters keep whole, such as "didn't", with the segmenter that
 * lies beside a model. That is loaded when it is first needed.
 */
public final class Clitics {
  private final Models models;
  private volatile @Nullable SegmenterModel loaded;

  Clitics(Models models) {
    this.models = models;
  }

  private Optional<SegmenterModel> segmenter() {
    if (loaded == null) {
      loaded =
          Uncheck.get(() -> models.findBeside(SegmenterModel.KIND, ModelKind.DEFAULT_VARIANT))
              .orElse(null);
    }
    return Optional.ofNullable(loaded);
  }

  /**
   * Returns the words of a sentence's tokens, unless each token is one word. The token of a given
   * arc is not split.
   */
  Optional<SplitSentence> split(Sentence tokens, List<Arc> given) {
    if (!tokens.has(word -> SegmenterModel.mayHaveClitics(word.form()))) {
      return Optional.empty();
    }
    return segmenter()
        .map(model -> new SplitSentence(tokens, words(model, tokens, given)))
        .filter(split -> split.words().size() > tokens.size());
  }

  /** Returns what a tagger of words says of a sentence's tokens. */
  ScoredTags scoredTags(Sentence tokens, Function<Sentence, ScoredTags> tagger) {
    return split(tokens, List.of())
        .map(split -> split.tokensWith(tagger.apply(split.words())))
        .orElseGet(() -> tagger.apply(tokens));
  }

  private static List<List<String>> words(SegmenterModel model, Sentence tokens, List<Arc> given) {
    List<String> forms = tokens.words().stream().map(Word::form).toList();
    List<List<String>> words = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      int position = i + 1;
      List<SurfaceToken> parts = model.clitics(forms, i);
      words.add(
          parts.isEmpty() || given.stream().anyMatch(arc -> arc.dependent() == position)
              ? List.of(forms.get(i))
              : parts.stream().flatMap(part -> part.words().stream()).toList());
    }
    return words;
  }
}

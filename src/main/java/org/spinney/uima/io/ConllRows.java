package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllBuilder;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.TokenOffsets;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.SurfaceToken;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ConllSources;
import org.spinney.uima.convert.Segments;
import org.spinney.uima.type.ConllSource;

/** Gives a sentence of a CAS the rows of CoNLL-U, with its tags but without its arcs. */
public final class ConllRows {
  private ConllRows() {}

  /** Returns the lines that a sentence was read from, or else new ones. */
  public static ConllSentence of(CasSentence sentence, boolean startsParagraph) {
    Sentence words = new Sentence(sentence.taggedWords());
    ConllSentence source = source(sentence, words);
    return (source == null ? build(sentence, startsParagraph, null) : source).withTags(words);
  }

  /** Returns the lines that a sentence was read from, unless its words have changed since. */
  static @Nullable ConllSentence source(CasSentence sentence, Sentence words) {
    for (ConllSource annotation : sentence.covered(ConllSource.class)) {
      ConllSentence source = ConllSources.parse(annotation);
      if (haveSameForms(source.words(), words)) {
        return source;
      }
    }
    return null;
  }

  private static boolean haveSameForms(List<ConllRow> rows, Sentence words) {
    boolean same = rows.size() == words.size();
    for (int i = 0; same && i < rows.size(); i++) {
      same = rows.get(i).form().equals(words.words().get(i).form());
    }
    return same;
  }

  static ConllSentence build(
      CasSentence sentence, boolean startsParagraph, @Nullable TokenOffsets offsets) {
    List<SurfaceForm> multiwords = sentence.covered(SurfaceForm.class);
    Map<Integer, String> written = new HashMap<>();
    multiwords.stream()
        .filter(multiword -> multiword.getValue() != null)
        .forEach(multiword -> written.put(multiword.getBegin(), multiword.getValue()));
    List<SurfaceToken> tokens = Segments.surfaceTokens(sentence.tokens(), multiwords);
    ConllSentence plain = ConllBuilder.sentence(sentence.jcas().getDocumentText(), tokens, written);
    ConllSentence built = offsets == null ? plain : offsets.annotate(plain, tokens);
    return startsParagraph
        ? new ConllSentence(
            Stream.concat(Stream.of("# newpar"), built.comments().stream()).toList(), built.rows())
        : built;
  }
}

package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.Arc;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.EnhancedGraphs;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.Segments;

/**
 * All that a CAS says of a sentence, for the formats that are written a document at a time.
 *
 * @param id its own ID, if it has one
 * @param constituency its constituents as Penn brackets, if it has any
 * @param trees its list of dependency trees, if one was asked for
 * @param constituentTrees the same for constituent trees
 * @param graphs the enhanced graphs of its first trees
 */
record AnalysedSentence(
    @Nullable String id,
    Span span,
    String text,
    List<AnalysedWord> words,
    @Nullable String constituency,
    @Nullable Ranking<DependencyTree> trees,
    @Nullable Ranking<ConstituentTree> constituentTrees,
    List<DependencyGraph> graphs) {

  /** Offsets in code points. */
  record Span(int start, int end) {}

  /**
   * A word, with the arc into it.
   *
   * @param span that of its token, which the words of a multiword token share
   * @param headProbability null if it was not asked for, or is not known
   */
  record AnalysedWord(Word word, Span span, @Nullable Arc arc, @Nullable Double headProbability) {}

  /** Reads a sentence, and turns its offsets from {@code char}s into code points by a function. */
  static AnalysedSentence of(CasSentence sentence, IntUnaryOperator offsets, WriteOptions options)
      throws FormatException {
    Annotation whole = sentence.annotation();
    int start = offsets.applyAsInt(whole.getBegin());
    List<AnalysedWord> words = words(sentence, offsets, options.confidence());
    int k = options.k();
    Ranking<DependencyTree> trees = k == 0 ? null : ParseLists.readDependencies(sentence);
    Ranking<ConstituentTree> constituentTrees =
        k == 0 ? null : ParseLists.readConstituents(sentence);
    return new AnalysedSentence(
        sentence.id(),
        new Span(start, offsets.applyAsInt(whole.getEnd())),
        whole.getCoveredText(),
        words,
        PennFormatter.ifWhole(sentence).orElse(null),
        trees == null ? null : trees.first(k),
        constituentTrees == null ? null : constituentTrees.first(k),
        EnhancedGraphs.read(sentence, options.confidence()));
  }

  private static List<AnalysedWord> words(
      CasSentence sentence, IntUnaryOperator offsets, boolean confidence) {
    List<Word> tagged = sentence.taggedWords();
    Arc[] arcs = new Arc[tagged.size()];
    sentence.arcs().forEach(arc -> arcs[arc.dependent() - 1] = arc);
    DoubleList probabilities = confidence ? sentence.headProbabilities() : DoubleList.of();
    List<AnalysedWord> words = new ArrayList<>(tagged.size());
    for (SurfaceToken token :
        Segments.surfaceTokens(sentence.tokens(), sentence.covered(SurfaceForm.class))) {
      Span span = new Span(offsets.applyAsInt(token.begin()), offsets.applyAsInt(token.end()));
      for (int i = words.size(), end = i + token.words().size(); i < end; i++) {
        words.add(
            new AnalysedWord(
                tagged.get(i),
                span,
                arcs[i],
                probabilities.isEmpty() ? null : probabilities.getDouble(i)));
      }
    }
    return words;
  }
}

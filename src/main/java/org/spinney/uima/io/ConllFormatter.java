package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllBuilder;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.Decimals;
import org.spinney.format.FormatException;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Spacing;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.Ranking;
import org.spinney.uima.convert.Segments;
import org.spinney.uima.type.ArcConfidence;
import org.spinney.uima.type.ConllSource;

/**
 * Turns the sentences of a CAS into CoNLL. A sentence that was read from CoNLL keeps its lines, but
 * for the tags and arcs, which are the CAS's.
 */
record ConllFormatter(ConllDialect dialect, int k, boolean confidence)
    implements SentenceFormatter {

  /** Formats every sentence that has tokens, and every block of comments that was read. */
  @Override
  public List<Entry> format(JCas jcas) throws FormatException {
    Deque<ConllSource> wordless =
        jcas.select(ConllSource.class)
            .filter(source -> source.getBegin() == source.getEnd())
            .sorted(Comparator.comparingInt(ConllSource::getPosition))
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<Entry> entries = new ArrayList<>();
    int previousEnd = 0;
    for (CasSentence sentence : CasSentence.all(jcas)) {
      int start = sentence.annotation().getBegin();
      addWordless(wordless, start, entries);
      if (!sentence.tokens().isEmpty()) {
        entries.add(
            format(sentence, Spacing.hasBlankLine(jcas.getDocumentText(), previousEnd, start)));
        previousEnd = sentence.annotation().getEnd();
      }
    }
    addWordless(wordless, Integer.MAX_VALUE, entries);
    return entries;
  }

  private void addWordless(Deque<ConllSource> wordless, int upTo, List<Entry> entries) {
    while (dialect == ConllDialect.U
        && !wordless.isEmpty()
        && wordless.element().getBegin() <= upTo) {
      entries.add(new Entry(List.of(parse(wordless.remove()).block()), Heading.NONE));
    }
  }

  private static ConllSentence parse(ConllSource source) {
    return ConllSentence.parse(
        source.getLines() == null
            ? List.of()
            : Arrays.stream(source.getLines().toArray()).filter(Objects::nonNull).toList());
  }

  private Entry format(CasSentence sentence, boolean startsParagraph) throws FormatException {
    Sentence words = sentence.sentence();
    ConllSentence source = source(sentence, words);
    ConllSentence tagged =
        (source == null ? build(sentence, startsParagraph) : source).withTags(words);
    Ranking<DependencyTree> ranking = k == 0 ? null : ParseLists.readDependencies(sentence);
    List<String> blocks = new ArrayList<>();
    if (ranking == null) {
      blocks.add(
          withConfidence(tagged.withArcs(sentence.arcs()), confidences(sentence))
              .in(dialect)
              .block());
    } else {
      for (int i = 0; i < Math.min(k, ranking.entries().size()); i++) {
        blocks.add(ranked(tagged, ranking, i).block());
      }
    }
    return new Entry(
        blocks, source == null && dialect == ConllDialect.U ? Heading.SENT_ID : Heading.NONE);
  }

  /** Returns the lines that a sentence was read from, unless its words have changed since. */
  private static @Nullable ConllSentence source(CasSentence sentence, Sentence words) {
    for (ConllSource annotation : sentence.covered(ConllSource.class)) {
      ConllSentence source = parse(annotation);
      List<ConllRow> rows = source.words();
      if (rows.size() == words.size()
          && IntStream.range(0, rows.size())
              .allMatch(i -> rows.get(i).form().equals(words.words().get(i).form()))) {
        return source;
      }
    }
    return null;
  }

  private static ConllSentence build(CasSentence sentence, boolean startsParagraph) {
    List<SurfaceForm> multiwords = sentence.covered(SurfaceForm.class);
    Map<Integer, String> written = new HashMap<>();
    multiwords.stream()
        .filter(multiword -> multiword.getValue() != null)
        .forEach(multiword -> written.put(multiword.getBegin(), multiword.getValue()));
    ConllSentence built =
        ConllBuilder.sentence(
            sentence.jcas().getDocumentText(),
            Segments.surfaceTokens(sentence.tokens(), multiwords),
            written);
    return startsParagraph
        ? new ConllSentence(
            Stream.concat(Stream.of("# newpar"), built.comments().stream()).toList(), built.rows())
        : built;
  }

  private ConllSentence ranked(ConllSentence tagged, Ranking<DependencyTree> ranking, int index) {
    Ranking.Entry<DependencyTree> entry = ranking.entries().get(index);
    ConllSentence ranked =
        withConfidence(tagged.withArcs(entry.tree().arcs()), entry.headProbabilities()).in(dialect);
    for (Map.Entry<String, String> comment :
        SentenceFormatter.comments(ranking, index).entrySet()) {
      ranked = ranked.withComment(comment.getKey(), comment.getValue());
    }
    return ranked;
  }

  private DoubleList confidences(CasSentence sentence) {
    if (!confidence) {
      return DoubleList.of();
    }
    Map<Token, Double> byToken = new HashMap<>();
    sentence
        .covered(ArcConfidence.class)
        .forEach(arc -> byToken.put(arc.getToken(), arc.getProbability()));
    return DoubleList.of(
        sentence.tokens().stream()
            .filter(byToken::containsKey)
            .mapToDouble(byToken::get)
            .toArray());
  }

  private ConllSentence withConfidence(ConllSentence sentence, DoubleList probabilities) {
    if (!confidence || probabilities.size() != sentence.words().size()) {
      return sentence;
    }
    return sentence.mapWords(
        (row, position) ->
            row.withMisc("HeadProb", Decimals.fixed(probabilities.getDouble(position - 1), 3)));
  }
}

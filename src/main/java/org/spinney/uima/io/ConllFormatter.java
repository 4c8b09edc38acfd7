package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllColumns;
import org.spinney.format.ConllSentence;
import org.spinney.format.Constituency;
import org.spinney.format.Decimals;
import org.spinney.format.Deps;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.format.Passage;
import org.spinney.format.PennTrees;
import org.spinney.format.TokenOffsets;
import org.spinney.mbr.Ranking;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Spacing;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ConllSources;
import org.spinney.uima.convert.EnhancedGraphs;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.type.ConllSource;
import org.spinney.uima.type.ParseList;

/**
 * Turns the sentences of a CAS into CoNLL. A sentence that was read from CoNLL keeps its lines, but
 * for the tags and arcs, which are the CAS's.
 *
 * @param passage where the CAS's text lies in its file, if tokens are to have offsets
 */
record ConllFormatter(Format format, int k, boolean confidence, @Nullable Passage passage)
    implements SentenceFormatter {
  /** A file of CoNLL-U Plus gets those of these that it lacks. */
  private static final List<String> ANALYSIS =
      List.of("ID", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL");

  /** Formats every sentence that has tokens, and every block of comments that was read. */
  @Override
  public List<Entry> format(JCas jcas) throws FormatException {
    Deque<ConllSource> wordless =
        jcas.select(ConllSource.class)
            .filter(source -> source.getBegin() == source.getEnd())
            .sorted(Comparator.comparingInt(ConllSource::getPosition))
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<Entry> entries = new ArrayList<>();
    TokenOffsets offsets = passage == null ? null : new TokenOffsets(passage);
    int previousEnd = 0;
    List<CasSentence> sentences = CasSentence.all(jcas);
    Map<CasSentence, List<DependencyGraph>> graphs = graphs(sentences);
    boolean enhanced = graphs.values().stream().anyMatch(own -> !own.isEmpty());
    for (CasSentence sentence : sentences) {
      int start = sentence.annotation().getBegin();
      addWordless(wordless, start, enhanced, entries);
      if (!sentence.tokens().isEmpty()) {
        entries.add(
            format(
                sentence,
                Spacing.hasBlankLine(jcas.getDocumentText(), previousEnd, start),
                offsets,
                graphs.getOrDefault(sentence, List.of())));
        previousEnd = sentence.annotation().getEnd();
      }
    }
    addWordless(wordless, Integer.MAX_VALUE, enhanced, entries);
    return entries;
  }

  /** A file must have a graph in every sentence or in none. */
  private Map<CasSentence, List<DependencyGraph>> graphs(List<CasSentence> sentences)
      throws FormatException {
    Map<CasSentence, List<DependencyGraph>> all = new HashMap<>();
    for (CasSentence sentence : sentences) {
      List<DependencyGraph> own = EnhancedGraphs.read(sentence, confidence);
      if (own.isEmpty() && !sentence.tokens().isEmpty()) {
        return Map.of();
      }
      all.put(sentence, own);
    }
    return all;
  }

  private void addWordless(
      Deque<ConllSource> wordless, int upTo, boolean enhanced, List<Entry> entries) {
    while (format != Format.CONLLX
        && !wordless.isEmpty()
        && wordless.element().getBegin() <= upTo) {
      ConllSentence comments = withAllColumns(ConllSources.parse(wordless.remove()), enhanced);
      entries.add(new Entry(List.of(comments.block()), Heading.NONE, comments.columns()));
    }
  }

  private Entry format(
      CasSentence sentence,
      boolean startsParagraph,
      @Nullable TokenOffsets offsets,
      List<DependencyGraph> graphs)
      throws FormatException {
    Sentence words = new Sentence(sentence.taggedWords());
    ConllSentence source = ConllRows.source(sentence, words);
    ConllSentence rows =
        source == null ? ConllRows.build(sentence, startsParagraph, offsets) : source;
    boolean parsed = source != null && hasNewTree(sentence);
    if (parsed) {
      // Even a tree that is as it was: a file has an enhanced graph in every sentence or in none.
      rows = rows.withoutDerivedArcs().withText();
    }
    String id = sentence.id();
    ConllSentence tagged =
        withAllColumns(id == null ? rows : rows.withId(id), !graphs.isEmpty()).withTags(words);
    List<String> blocks = blocks(sentence, tagged, graphs);
    if (format == Format.CONLLX) {
      return new Entry(blocks, Heading.NONE);
    }
    Heading ofSource = parsed && tagged.comment("sent_id") == null ? Heading.SENT_ID : Heading.NONE;
    return new Entry(blocks, source == null ? Heading.NEW_SENTENCE : ofSource, tagged.columns());
  }

  private static boolean hasNewTree(CasSentence sentence) {
    return !sentence.covered(ParseList.class).isEmpty()
        && !sentence.covered(ConllSource.class).stream().allMatch(ConllSource::getArcsKept);
  }

  private List<String> blocks(
      CasSentence sentence, ConllSentence tagged, List<DependencyGraph> graphs)
      throws FormatException {
    Ranking<DependencyTree> ranking = k == 0 ? null : ParseLists.readDependencies(sentence);
    Optional<String> brackets = PennFormatter.ifWhole(sentence);
    if (ranking == null) {
      ConllSentence basic =
          withConfidence(
              tagged.withArcs(sentence.arcs()),
              confidence ? sentence.headProbabilities() : DoubleList.of());
      return List.of(withOtherTrees(basic, graphs, 0, brackets).in(format.dialect()).block());
    }
    Ranking<ConstituentTree> phrases = ParseLists.readConstituents(sentence);
    int trees = Math.min(k, ranking.entries().size());
    List<String> blocks = new ArrayList<>();
    for (int i = 0; i < trees; i++) {
      Ranking.Entry<DependencyTree> entry = ranking.entries().get(i);
      ConllSentence rows = i == 0 ? tagged : tagged.repeated(Entry.idSuffix(i));
      ConllSentence basic =
          withConfidence(rows.withArcs(entry.tree().arcs()), entry.headProbabilities());
      Optional<String> ofRank =
          phrases == null || i == 0
              ? brackets
              : Optional.of(
                  PennTrees.format(
                      phrases.entries().get(Math.min(i, phrases.entries().size() - 1)).tree()));
      blocks.add(
          ranked(
                  withOtherTrees(basic, graphs.size() < trees ? List.of() : graphs, i, ofRank)
                      .in(format.dialect()),
                  ranking,
                  i)
              .block());
    }
    return blocks;
  }

  /**
   * Adds the graph at an index if there are any, and constituents that the sentence does not have
   * already.
   */
  private static ConllSentence withOtherTrees(
      ConllSentence basic, List<DependencyGraph> graphs, int index, Optional<String> brackets) {
    ConllSentence enhanced = graphs.isEmpty() ? basic : Deps.write(basic, graphs.get(index));
    return brackets.map(tree -> Constituency.write(enhanced, tree)).orElse(enhanced);
  }

  private ConllSentence withAllColumns(ConllSentence sentence, boolean enhanced) {
    ConllColumns columns =
        sentence
            .columns()
            .with(ANALYSIS)
            .with(enhanced ? List.of("DEPS") : List.of())
            .with(confidence ? List.of("MISC") : List.of());
    return new ConllSentence(
        sentence.comments(),
        sentence.rows(),
        format == Format.CONLLUP ? columns.declared() : columns);
  }

  private static ConllSentence ranked(
      ConllSentence tree, Ranking<DependencyTree> ranking, int index) {
    ConllSentence ranked = tree;
    for (Map.Entry<String, String> comment :
        SentenceFormatter.comments(ranking, index).entrySet()) {
      ranked = ranked.withComment(comment.getKey(), comment.getValue());
    }
    return ranked;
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

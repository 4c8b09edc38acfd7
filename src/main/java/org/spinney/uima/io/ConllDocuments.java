package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.spinney.format.ConllColumns;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.format.Constituency;
import org.spinney.format.FormatException;
import org.spinney.format.TextInput;
import org.spinney.syntax.Arc;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;
import org.spinney.uima.convert.Arcs;
import org.spinney.uima.convert.PhraseStructure;
import org.spinney.uima.convert.Segments;
import org.spinney.uima.convert.Tags;
import org.spinney.uima.type.ConllSource;

/** A CoNLL file, as batches of whole sentences or as a whole. */
final class ConllDocuments implements Documents {

  private final ConllParser parser;
  private final Metadata metadata;
  private final ReadOptions options;
  private final String name;
  private boolean hasWarned;

  ConllDocuments(TextInput input, Origin origin, ConllDialect dialect, ReadOptions options) {
    this.parser = new ConllParser(input, dialect);
    this.metadata = new Metadata(origin, options);
    this.options = options;
    name = input.name();
  }

  @Override
  public @Nullable Document next() throws IOException {
    List<ConllSentence> batch = new ArrayList<>();
    LongList starts = new LongArrayList();
    List<@Nullable ConstituentTree> trees = new ArrayList<>();
    for (int lines = 0;
        lines == 0
            || options.whole()
            || (lines < ConllParser.BATCH_LINES && !parser.isPaused()); ) {
      ConllSentence sentence = parser.next();
      if (sentence == null) {
        break;
      }
      batch.add(sentence);
      starts.add(parser.line());
      trees.add(constituents(sentence));
      lines += sentence.rows().size() + sentence.comments().size();
    }
    if (batch.isEmpty() && !metadata.isFirst()) {
      return null;
    }
    SegmentedText text = ConllText.of(batch);
    NavigableMap<Integer, Long> lines = new TreeMap<>(Map.of(0, 1L));
    for (int i = 0; i < batch.size(); i++) {
      if (!text.sentences().get(i).isEmpty()) {
        lines.put(text.sentences().get(i).get(0).begin(), starts.getLong(i));
      }
    }
    return metadata.next(text.text(), lines, jcas -> annotate(jcas, batch, trees, text));
  }

  /** A comment that holds no tree of its sentence goes through like any other. */
  private @Nullable ConstituentTree constituents(ConllSentence sentence) throws IOException {
    try {
      return Constituency.read(sentence, name, parser.line());
    } catch (FormatException e) {
      if (!hasWarned) {
        LoggerFactory.getLogger(ConllDocuments.class)
            .warn("{}, so it and any like it are not read", e.getMessage());
      }
      hasWarned = true;
      return null;
    }
  }

  private void annotate(
      JCas jcas,
      List<ConllSentence> batch,
      List<@Nullable ConstituentTree> trees,
      SegmentedText text) {
    Tags tags = new Tags(jcas);
    int end = 0;
    int position = 0;
    for (int i = 0; i < batch.size(); i++) {
      List<SurfaceToken> tokens = text.sentences().get(i);
      int begin = tokens.isEmpty() ? end : tokens.get(0).begin();
      if (!tokens.isEmpty()) {
        end = tokens.get(tokens.size() - 1).end();
        List<Token> words = Segments.add(jcas, tokens, batch.get(i).comment("sent_id"));
        addWords(jcas, words, batch.get(i).words(), tags);
        ConstituentTree tree = trees.get(i);
        if (tree != null) {
          PhraseStructure.add(jcas, words, tree);
        }
      }
      ConllSource source = new ConllSource(jcas, begin, end);
      source.setPosition(position++);
      source.setLines(StringArray.create(jcas, batch.get(i).lines().toArray(String[]::new)));
      ConllColumns columns = batch.get(i).columns();
      source.setColumns(columns.isDeclared() ? columns.toString() : null);
      source.addToIndexes();
    }
  }

  private void addWords(JCas jcas, List<Token> tokens, List<ConllRow> rows, Tags tags) {
    for (int i = 0; i < rows.size(); i++) {
      ConllRow row = rows.get(i);
      tags.update(tokens.get(i), Word.of(row.form()), row.word());
      Arc arc = options.readArcs() ? row.arc() : null;
      if (arc != null) {
        Arcs.add(jcas, tokens, arc);
      }
    }
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}

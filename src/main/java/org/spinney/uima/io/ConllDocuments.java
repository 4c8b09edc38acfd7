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
import org.spinney.format.ConllColumns;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;
import org.spinney.format.TextInput;
import org.spinney.syntax.Arc;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;
import org.spinney.uima.convert.Arcs;
import org.spinney.uima.convert.Segments;
import org.spinney.uima.convert.Tags;
import org.spinney.uima.type.ConllSource;

/** A CoNLL file, as batches of whole sentences or as a whole. */
final class ConllDocuments implements Documents {

  private final ConllParser parser;
  private final Metadata metadata;
  private final ReadOptions options;

  ConllDocuments(TextInput input, Origin origin, ConllDialect dialect, ReadOptions options) {
    this.parser = new ConllParser(input, dialect);
    this.metadata = new Metadata(origin, options);
    this.options = options;
  }

  @Override
  public @Nullable Document next() throws IOException {
    List<ConllSentence> batch = new ArrayList<>();
    LongList starts = new LongArrayList();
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
    return metadata.next(text.text(), lines, jcas -> annotate(jcas, batch, text));
  }

  private void annotate(JCas jcas, List<ConllSentence> batch, SegmentedText text) {
    Tags tags = new Tags(jcas);
    int end = 0;
    int position = 0;
    for (int i = 0; i < batch.size(); i++) {
      List<SurfaceToken> tokens = text.sentences().get(i);
      int begin = tokens.isEmpty() ? end : tokens.get(0).begin();
      if (!tokens.isEmpty()) {
        end = tokens.get(tokens.size() - 1).end();
        addWords(
            jcas,
            Segments.add(jcas, tokens, batch.get(i).comment("sent_id")),
            batch.get(i).words(),
            tags);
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

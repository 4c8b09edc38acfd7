package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.RerankerScores;
import org.spinney.format.NbestList;
import org.spinney.format.NbestParser;
import org.spinney.format.PennParser;
import org.spinney.format.PennTrees;
import org.spinney.format.SpinalReader;
import org.spinney.format.SpinalRecord;
import org.spinney.format.TextInput;
import org.spinney.mbr.Ranking;
import org.spinney.spinal.Linkage;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;
import org.spinney.uima.convert.CasSentence;
import org.spinney.uima.convert.ParseLists;
import org.spinney.uima.convert.PhraseStructure;
import org.spinney.uima.convert.Segments;
import org.spinney.uima.convert.Tags;

/**
 * Penn trees, derivations or other parsers' n-best lists, as batches of sentences or as a whole.
 */
final class TreeDocuments implements Documents {
  private static final int BATCH_SENTENCES = 64;

  private final Source source;
  private final TextInput input;
  private final Metadata metadata;
  private final boolean whole;

  /** A sentence's line and words, and what annotates it once it has its tokens. */
  private record Item(long line, Sentence words, Consumer<CasSentence> annotate) {}

  @FunctionalInterface
  private interface Source {
    @Nullable Item next() throws IOException;
  }

  private TreeDocuments(Source source, TextInput input, Origin origin, ReadOptions options) {
    this.source = source;
    this.input = input;
    this.metadata = new Metadata(origin, options);
    this.whole = options.whole();
  }

  /**
   * Reads trees as {@code Constituent}s, and as a {@code PennTree} that keeps traces and function
   * tags.
   */
  static Documents ofTrees(TextInput input, Origin origin, ReadOptions options) {
    PennParser parser = new PennParser(input);
    return new TreeDocuments(
        () -> {
          PennParser.Entry entry = parser.next();
          return entry == null ? null : item(entry.tree(), entry.line());
        },
        input,
        origin,
        options);
  }

  private static Item item(ConstituentTree written, long line) {
    ConstituentTree tree = PennTrees.normalize(written);
    return new Item(
        line,
        tree.sentence(),
        sentence -> {
          PhraseStructure.replace(sentence, tree);
          PhraseStructure.setPennTree(sentence, written);
        });
  }

  /** Reads derivations, without their empty elements, as a {@code ParseList} of one each. */
  static Documents ofDerivations(TextInput input, Origin origin, ReadOptions options) {
    SpinalReader reader = new SpinalReader(input);
    return new TreeDocuments(
        () -> {
          SpinalRecord record = reader.next();
          return record == null ? null : item(record, reader.line());
        },
        input,
        origin,
        options);
  }

  private static Item item(SpinalRecord record, long line) {
    if (record.derivation() == null) {
      return new Item(line, Sentence.of(), sentence -> {});
    }
    Derivation overt = Linkage.withoutEmptyElements(record.derivation());
    return new Item(
        line,
        overt.sentence(),
        sentence -> {
          Tags tags = new Tags(sentence.jcas());
          List<Token> tokens = sentence.tokens();
          IntStream.range(0, overt.size())
              .forEach(
                  i ->
                      tags.update(
                          tokens.get(i),
                          Word.of(overt.words().get(i).form()),
                          overt.words().get(i)));
          ParseLists.derivations()
              .write(
                  sentence,
                  Ranking.of(
                      "treebank", new KBest<>(List.of(new Candidate<>(overt, 0))), List.of()));
        });
  }

  /** Reads lists as a {@code ParseList} each, with the first tree as {@code Constituent}s. */
  static Documents ofLists(TextInput input, Origin origin, ReadOptions options) {
    NbestParser parser = new NbestParser(input);
    return new TreeDocuments(
        () -> {
          NbestList list = parser.next();
          return list == null ? null : item(list, parser.line());
        },
        input,
        origin,
        options);
  }

  private static Item item(NbestList list, long line) {
    if (list.trees().isEmpty()) {
      return new Item(line, Sentence.of(), sentence -> {});
    }
    Ranking<ConstituentTree> parsed = Ranking.of("nbest", new KBest<>(list.trees()), List.of());
    double[] rerankerScores = list.rerankerScores().stream().mapToDouble(score -> score).toArray();
    Ranking<ConstituentTree> ranking =
        rerankerScores.length == 0
            ? parsed
            : parsed.after(new RerankerScores(rerankerScores, new double[rerankerScores.length]));
    return new Item(
        line,
        ranking.best().tree().sentence(),
        sentence -> ParseLists.constituents().write(sentence, ranking));
  }

  @Override
  public @Nullable Document next() throws IOException {
    List<Item> batch = new ArrayList<>();
    for (Item item; hasRoom(batch) && (item = source.next()) != null; ) {
      batch.add(item);
    }
    if (batch.isEmpty() && !metadata.isFirst()) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    NavigableMap<Integer, Long> lines = new TreeMap<>();
    for (Item item : batch) {
      lines.put(text.length(), item.line());
      text.append(
          item.words().words().stream().map(Word::form).collect(Collectors.joining(" ", "", "\n")));
    }
    return metadata.next(text.toString(), lines, jcas -> annotate(jcas, batch));
  }

  private boolean hasRoom(List<Item> batch) throws IOException {
    return whole || batch.isEmpty() || (batch.size() < BATCH_SENTENCES && !input.isPaused());
  }

  /**
   * Each sentence is one line of the text. A failed parse is an empty line, and an empty sentence.
   */
  private static void annotate(JCas jcas, List<Item> batch) {
    int offset = 0;
    for (Item item : batch) {
      int begin = offset;
      for (Word word : item.words().words()) {
        Segments.addToken(
            jcas, new SurfaceToken(offset, offset + word.form().length(), List.of(word.form())));
        offset += word.form().length() + 1;
      }
      offset = Math.max(offset, begin + 1);
      Segments.addSentence(jcas, begin, offset - 1);
    }
    List<CasSentence> sentences = CasSentence.all(jcas);
    for (int i = 0; i < batch.size(); i++) {
      if (batch.get(i).words().size() > 0) {
        batch.get(i).annotate().accept(sentences.get(i));
      }
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}

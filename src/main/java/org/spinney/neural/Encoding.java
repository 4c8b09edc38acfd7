package org.spinney.neural;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spinney.decode.ArcModel;
import org.spinney.decode.LabelSet;
import org.spinney.graph.ArcScores;
import org.spinney.graph.RootRule;
import org.spinney.graph.SpanScores;
import org.spinney.learn.Scores;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;

/**
 * The vectors of one sentence's words, from which each head of the network works out its scores.
 */
public final class Encoding implements ArcModel {
  /** The most words or arcs that go to a head at once, which bounds its memory. */
  private static final int CHUNK = 512;

  private final Network network;
  private final Inventory inventory;

  /** The root's vector comes first. */
  private final Matrix words;

  Encoding(Network network, Matrix words) {
    this.network = network;
    this.inventory = network.inventory();
    this.words = words;
  }

  int size() {
    return words.rows() - 1;
  }

  @Override
  public LabelSet labelSet() {
    return inventory.labels();
  }

  @Override
  public RootRule rootRule() {
    return inventory.rootRule();
  }

  /** The piece keeps the vector of the whole sentence's root. */
  @Override
  public Encoding piece(int offset, int size) {
    if (size == size()) {
      return this;
    }
    return new Encoding(
        network,
        words.select(IntStream.rangeClosed(0, size).map(i -> i == 0 ? 0 : offset + i).toArray()));
  }

  /** Returns the sentence with the tags that it lacks, except for its lemmas. */
  Sentence tag(Sentence sentence) {
    if (!inventory.hasTags() || inventory.tags().isComplete(sentence)) {
      return sentence;
    }
    return inventory.tags().fill(sentence, tagScores());
  }

  /** Returns the score of each full tag, by the position of a word. */
  IntFunction<double[]> tagScores() {
    List<Matrix> chunks = new ArrayList<>();
    for (int offset = 0; offset < size(); offset += CHUNK) {
      Matrix chunk = piece(offset, Math.min(CHUNK, size() - offset)).words;
      chunks.add(
          network.score(GraphName.TAGS, chunk, Map.of(), chunk.rows(), inventory.tags().size()));
    }
    return word -> chunks.get((word - 1) / CHUNK).row((word - 1) % CHUNK + 1);
  }

  @Override
  public ArcScores arcs() {
    Matrix scores = network.score(GraphName.ARCS, words, Map.of(), words.rows(), words.rows());
    ArcScores arcs = new ArcScores(size());
    for (int dependent = 1; dependent <= size(); dependent++) {
      double[] heads = scores.row(dependent);
      heads[dependent] = Double.NEGATIVE_INFINITY;
      double normaliser = Scores.logSumExp(heads);
      for (int head = 0; head <= size(); head++) {
        arcs.set(head, dependent, heads[head] - normaliser);
      }
    }
    return arcs;
  }

  @Override
  public List<double[]> labels(List<Arc> arcs) {
    List<double[]> all = new ArrayList<>();
    for (int offset = 0; offset < arcs.size(); offset += CHUNK) {
      Matrix scores = labelScores(arcs.subList(offset, Math.min(arcs.size(), offset + CHUNK)));
      for (int row = 0; row < scores.rows(); row++) {
        all.add(scores.row(row));
      }
    }
    return all;
  }

  /** Of a long sentence, the head is given only the words that the arcs join. */
  private Matrix labelScores(List<Arc> arcs) {
    boolean whole = size() < CHUNK;
    Int2IntMap rows = new Int2IntLinkedOpenHashMap();
    int[] heads = new int[arcs.size()];
    int[] dependents = new int[arcs.size()];
    for (int i = 0; i < heads.length; i++) {
      Arc arc = arcs.get(i);
      heads[i] = whole ? arc.head() : row(arc.head(), rows);
      dependents[i] = whole ? arc.dependent() : row(arc.dependent(), rows);
    }
    return network.score(
        GraphName.LABELS,
        whole ? words : words.select(rows.keySet().toIntArray()),
        Map.of("heads", heads, "dependents", dependents),
        arcs.size(),
        inventory.labels().all().size());
  }

  private static int row(int word, Int2IntMap rows) {
    return rows.computeIfAbsent(word, unused -> rows.size());
  }

  /** Returns a multiple of the log odds of each label of each span, against its being no phrase. */
  SpanScores spans(double scale) {
    int[] firsts = new int[SpanScores.count(size())];
    int[] lasts = new int[firsts.length];
    for (int end = 1; end <= size(); end++) {
      for (int begin = 0; begin < end; begin++) {
        firsts[SpanScores.index(begin, end)] = begin + 1;
        lasts[SpanScores.index(begin, end)] = end;
      }
    }
    int labels = inventory.chains().size();
    Matrix scores =
        network.score(
            GraphName.SPANS,
            words,
            Map.of("firsts", firsts, "lasts", lasts),
            firsts.length,
            labels + 1);
    double[] odds = new double[firsts.length * labels];
    Arrays.setAll(
        odds, i -> scale * (scores.get(i / labels, i % labels + 1) - scores.get(i / labels, 0)));
    return new SpanScores(size(), labels, odds);
  }
}

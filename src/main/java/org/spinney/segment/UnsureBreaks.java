package org.spinney.segment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.spinney.learn.Features;
import org.spinney.learn.Weights;

/**
 * Decides the sentence breaks of one paragraph, from left to right. Where the linear classifier is
 * unsure, it adds the log odds of a second model, which reads the sentence so far and the next.
 */
final class UnsureBreaks implements BoundaryClassifier {
  /**
   * The linear classifier is unsure between these two scores. It misses more breaks than it
   * invents. They and the next two weights were tuned on dev data.
   */
  private static final double SURE_OF_NONE = -5;

  private static final double SURE_OF_BREAK = 2.5;

  /** How much the second model counts, against the linear classifier's 1. */
  private static final double WEIGHT = 4;

  /** Added to its log odds, since only a few of its training examples are several sentences. */
  private static final double PRIOR = 1;

  /** A longer stretch is not read whole, but for half as many tokens on either side of a gap. */
  private static final int MAX_TOKENS = 80;

  private final Weights weights;
  private final SentenceStarts starts;
  private final IntFunction<List<String>> words;

  /** The tokens before which the linear classifier alone breaks, and the end of the paragraph. */
  private final BitSet linearBreaks = new BitSet();

  private int next;
  private int sentenceStart;

  // The tokens that the second model read last, and its log odds for each.
  private int from;
  private int to;
  private double[] logOdds = {};

  /**
   * Prepares for one paragraph.
   *
   * @param linear its sentences by the linear classifier alone
   * @param words gives the words of the token at an index
   */
  UnsureBreaks(
      Weights weights,
      List<List<Span>> linear,
      IntFunction<List<String>> words,
      SentenceStarts starts) {
    this.weights = weights;
    this.starts = starts;
    this.words = words;
    int tokens = 0;
    for (List<Span> sentence : linear) {
      tokens += sentence.size();
      linearBreaks.set(tokens);
    }
  }

  @Override
  public boolean isBoundary(Features features, double prior, int end) {
    next++;
    double score = prior + features.score(features.endPart(), weights);
    boolean unsure = score > SURE_OF_NONE && score < SURE_OF_BREAK;
    boolean boundary = (unsure ? score + WEIGHT * (logOdds() + PRIOR) : score) > 0;
    sentenceStart = boundary ? next : sentenceStart;
    return boundary;
  }

  private double logOdds() {
    int end = linearBreaks.nextSetBit(next + 1);
    int reach = end - sentenceStart <= MAX_TOKENS ? MAX_TOKENS : MAX_TOKENS / 2;
    int wantedFrom = Math.max(sentenceStart, next - reach);
    int wantedTo = Math.min(end, next + reach);
    if (wantedFrom != from || wantedTo != to) {
      from = wantedFrom;
      to = wantedTo;
      read();
    }
    return logOdds[next - from];
  }

  private void read() {
    List<String> running = new ArrayList<>();
    IntList firstWords = new IntArrayList();
    for (int token = from; token < to; token++) {
      firstWords.add(running.size());
      running.addAll(words.apply(token));
    }
    double[] byWord = starts.logOdds(running);
    logOdds = firstWords.intStream().mapToDouble(word -> byWord[word]).toArray();
  }
}
